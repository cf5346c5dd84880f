import {
  mdiAlarm,
  mdiArchiveOutline,
  mdiBellOutline,
  mdiCalendarMonth,
  mdiCamera,
  mdiCog,
  mdiContacts,
  mdiDeleteOutline,
  mdiImage,
  mdiInboxOutline,
  mdiMessageText,
  mdiMusic,
  mdiRadio,
  mdiSendOutline,
  mdiSort,
} from "@mdi/js";
import { createSignal, For, Show } from "solid-js";
import { Dynamic } from "solid-js/web";
import {
  FrameMenu,
  GridMenu,
  MenuItem,
  PlainMenu,
  Softkey,
  Submenu,
  TextMenu,
  TitleMenu,
  TitleWindow,
  Toast,
} from "solid-responder";
import { BackKey, type PageProps } from "../page.js";
import { useText, type Texts } from "../text.js";

export function MenusPage(props: PageProps) {
  const t = useText();
  const [sound, setSound] = createSignal(true);
  const [byDate, setByDate] = createSignal(true);
  return (
    <TitleWindow title={t("Mail", "メール", "मेल", "البريد")} onClose={props.onClose}>
      <TextMenu label={t("Folders", "フォルダ", "फ़ोल्डर", "المجلدات")}>
        <MenuItem accessKey="1" icon={mdiInboxOutline} hint="12">
          {t("Inbox", "受信箱", "इनबॉक्स", "الوارد")}
        </MenuItem>
        <MenuItem accessKey="2" icon={mdiSendOutline}>
          {t("Sent", "送信済み", "भेजे गए", "المرسلة")}
        </MenuItem>
        <MenuItem accessKey="3" icon={mdiArchiveOutline}>
          {t(
            "Archive of everything older than a year",
            "一年以上前のすべてのメールの保管庫",
            "एक साल से पुराने सभी संदेशों का संग्रह",
            "أرشيف كل الرسائل التي مضى عليها أكثر من عام",
          )}
        </MenuItem>
        <MenuItem accessKey="4" icon={mdiDeleteOutline} disabled>
          {t("Bin", "ごみ箱", "कूड़ादान", "المهملات")}
        </MenuItem>
        <MenuItem accessKey="5" icon={mdiBellOutline} checked={sound()} onSelect={() => setSound(!sound())}>
          {t("Sound", "通知音", "ध्वनि", "الصوت")}
        </MenuItem>
        <Submenu accessKey="6" icon={mdiSort} label={t("Sort by", "並べ替え", "क्रम", "الترتيب")}>
          <MenuItem checked={byDate()} onSelect={() => setByDate(true)}>
            {t("Date", "日付", "तारीख़", "التاريخ")}
          </MenuItem>
          <MenuItem checked={!byDate()} onSelect={() => setByDate(false)}>
            {t("Sender", "差出人", "भेजने वाला", "المرسل")}
          </MenuItem>
        </Submenu>
      </TextMenu>
      <BackKey onPress={props.onClose} />
    </TitleWindow>
  );
}

const POPUPS = { PlainMenu, FrameMenu, TitleMenu };

export function PopupMenusPage(props: PageProps) {
  const t = useText();
  const [open, setOpen] = createSignal<keyof typeof POPUPS>();
  const options = () => t("Options", "オプション", "विकल्प", "خيارات");
  return (
    <TitleWindow
      title={t("Pop-up menus", "ポップアップ", "पॉप-अप मेन्यू", "قوائم منبثقة")}
      onClose={props.onClose}
    >
      <TextMenu label={options()}>
        <For each={Object.keys(POPUPS) as (keyof typeof POPUPS)[]}>
          {(name) => <MenuItem onSelect={() => setOpen(name)}>{name}</MenuItem>}
        </For>
      </TextMenu>
      <Softkey slot="options" onPress={() => setOpen("TitleMenu")}>
        {options()}
      </Softkey>
      <BackKey onPress={props.onClose} />
      <Show when={open()}>
        {(name) => (
          <Dynamic component={POPUPS[name()]} title={options()} onClose={() => setOpen()}>
            <MenuItem>{t("Reply", "返信", "जवाब दें", "رد")}</MenuItem>
            <MenuItem>{t("Forward", "転送", "आगे भेजें", "إعادة توجيه")}</MenuItem>
            <Submenu label={t("Move to", "移動", "यहाँ ले जाएँ", "نقل إلى")}>
              <MenuItem>{t("Archive", "保管庫", "संग्रह", "الأرشيف")}</MenuItem>
              <MenuItem>{t("Bin", "ごみ箱", "कूड़ादान", "المهملات")}</MenuItem>
            </Submenu>
          </Dynamic>
        )}
      </Show>
    </TitleWindow>
  );
}

const APPS: readonly (readonly [icon: string, name: Texts])[] = [
  [mdiMessageText, ["Messages", "メール", "संदेश", "الرسائل"]],
  [mdiContacts, ["Contacts", "連絡先", "संपर्क", "الأسماء"]],
  [mdiCamera, ["Camera", "カメラ", "कैमरा", "الكاميرا"]],
  [mdiImage, ["Photos", "写真", "फ़ोटो", "الصور"]],
  [mdiMusic, ["Music", "音楽", "संगीत", "الموسيقى"]],
  [mdiRadio, ["Radio", "ラジオ", "रेडियो", "الراديو"]],
  [mdiCalendarMonth, ["Calendar", "予定表", "कैलेंडर", "التقويم"]],
  [mdiAlarm, ["Alarm", "アラーム", "अलार्म", "المنبه"]],
  [mdiCog, ["Settings", "設定", "सेटिंग", "الإعدادات"]],
];

export function GridMenuPage(props: PageProps) {
  const t = useText();
  const [chosen, setChosen] = createSignal<Texts>();
  const title = () => t("Apps", "アプリ", "ऐप", "التطبيقات");
  return (
    <TitleWindow title={title()} onClose={props.onClose}>
      <GridMenu label={title()}>
        <For each={APPS}>
          {([icon, name]) => (
            <MenuItem icon={icon} onSelect={() => setChosen(name)}>
              {t(...name)}
            </MenuItem>
          )}
        </For>
      </GridMenu>
      <BackKey onPress={props.onClose} />
      <Show when={chosen()}>{(name) => <Toast onClose={() => setChosen()}>{t(...name())}</Toast>}</Show>
    </TitleWindow>
  );
}
