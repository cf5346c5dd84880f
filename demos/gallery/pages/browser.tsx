import { createSignal, Show, type JSX } from "solid-js";
import { Browser, MessageDialog, TitleWindow } from "solid-responder";
import { useText } from "../text.js";
import { SUNSET } from "./image.js";

export function BrowserPage(): JSX.Element {
  const t = useText();
  const [opened, setOpened] = createSignal<string>();
  const article = () => `
    <h1>${t("A weekend in the hills", "山で過ごす週末", "पहाड़ों में सप्ताहांत", "عطلة في التلال")}</h1>
    <p>${t(
      'The path is <b>open again</b>. See <a href="/map">the map of the whole trail</a>, or skip to <a href="#buses">the buses</a>.',
      '登山道が<b>再開</b>しました。<a href="/map">コース全体の地図</a>や<a href="#buses">バスの時刻</a>をご覧ください。',
      'रास्ता <b>फिर खुल गया</b> है। <a href="/map">पूरे रास्ते का नक्शा</a> या <a href="#buses">बसों का समय</a> देखें।',
      'الطريق <b>مفتوح من جديد</b>. انظر <a href="/map">خريطة المسار كاملًا</a> أو <a href="#buses">مواعيد الحافلات</a>.',
    )}</p>
    <img src="sunset.svg" alt="${t("Sunset over hills", "山に沈む夕日", "पहाड़ियों पर सूर्यास्त", "غروب فوق التلال")}">
    <h2>${t("What to bring", "持ち物", "क्या लाएँ", "ماذا تحضر")}</h2>
    <ol>
      <li>${t("Water", "水", "पानी", "ماء")}
      <li>${t("Warm clothes", "防寒着", "गरम कपड़े", "ملابس دافئة")}
        <ul><li>${t("A hat", "帽子", "टोपी", "قبعة")}<li>${t("Gloves", "手袋", "दस्ताने", "قفازات")}</ul>
    </ol>
    <blockquote>${t(
      "Start early: the mist lifts by nine.",
      "早めに出発しましょう。霧は9時に晴れます。",
      "जल्दी निकलें: नौ बजे तक कोहरा छँट जाता है।",
      "انطلق باكرًا: ينقشع الضباب في التاسعة.",
    )}</blockquote>
    <h2 id="buses">${t("Buses", "バス", "बसें", "الحافلات")}</h2>
    <table>
      <tr><th>${t("Stop", "停留所", "स्टॉप", "الموقف")}<th>${t("First", "始発", "पहली", "الأولى")}<th>${t("Last", "最終", "आख़िरी", "الأخيرة")}
      <tr><td>${t("Station", "駅", "स्टेशन", "المحطة")}<td>6:40<td>19:10
      <tr><td>${t("Lake", "湖", "झील", "البحيرة")}<td>7:15<td>18:35
    </table>
    <p><a href="#top">${t("To the top", "先頭へ", "ऊपर जाएँ", "إلى الأعلى")}</a></p>`;
  return (
    <TitleWindow title={t("Browser", "ブラウザー", "ब्राउज़र", "المتصفح")}>
      <Browser
        label={t("Article", "記事", "लेख", "مقالة")}
        html={article()}
        baseUrl="https://example.com/"
        loadImage={() => SUNSET}
        onNavigate={setOpened}
      />
      <Show when={opened()}>
        <MessageDialog onClose={() => setOpened()}>{opened()}</MessageDialog>
      </Show>
    </TitleWindow>
  );
}
