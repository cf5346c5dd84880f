import { createSignal, Show } from "solid-js";
import { Label, ListBox, MessageDialog, Row, TitleWindow, useTheme } from "solid-responder";
import { useText, type Texts } from "../text.js";

const HEADLINES: readonly Texts[] = [
  ["Night trains return", "夜行列車が復活", "रात की ट्रेनें लौटीं", "عودة قطارات الليل"],
  [
    "The library will stay open late this winter",
    "図書館はこの冬、夜遅くまで開館します",
    "इस सर्दी पुस्तकालय देर रात तक खुला रहेगा",
    "المكتبة تفتح أبوابها حتى وقت متأخر هذا الشتاء",
  ],
  ["Rain by the weekend", "週末は雨の予報", "सप्ताहांत तक बारिश", "أمطار في نهاية الأسبوع"],
  [
    "A new footbridge opens by the old market",
    "旧市場のそばに新しい歩道橋が開通",
    "पुराने बाज़ार के पास नया पैदल पुल खुला",
    "افتتاح جسر جديد للمشاة قرب السوق القديم",
  ],
];
const BATCH = 500;

const stories = (count: number) => Array.from({ length: count }, (_, index) => index);

export function ListBoxPage() {
  const t = useText();
  const theme = useTheme();
  const [items, setItems] = createSignal(stories(10 * BATCH));
  const [opened, setOpened] = createSignal<string>();
  const title = () => t("News", "ニュース", "समाचार", "الأخبار");
  function headline(story: number): string {
    const texts = HEADLINES[story % HEADLINES.length];
    return texts ? t(...texts) : "";
  }
  return (
    <TitleWindow title={title()}>
      <ListBox
        label={title()}
        items={items()}
        onSelect={(story) => setOpened(headline(story))}
        onEndReached={() => setItems(stories(items().length + BATCH))}
      >
        {(story, row) => (
          <>
            <Label lines={2}>{headline(story)}</Label>
            <Row justify="space-between">
              <Label fontSize={theme().sizes.smallFont} color={row.mutedColor}>
                {t("Local", "地域", "स्थानीय", "محلي")}
              </Label>
              <Label fontSize={theme().sizes.smallFont} color={row.mutedColor}>
                {story + 1}/{items().length}
              </Label>
            </Row>
          </>
        )}
      </ListBox>
      <Show when={opened()}>
        <MessageDialog onClose={() => setOpened()}>{opened()}</MessageDialog>
      </Show>
    </TitleWindow>
  );
}
