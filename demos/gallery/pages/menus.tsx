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
  type MenuItemProps,
} from "solid-responder";
import { useKept } from "../kept.js";
import { createNotice } from "../notice.js";
import { useText, type Texts } from "../text.js";

/** An item that says its name when it is chosen. */
function Choice(
  props: Omit<MenuItemProps, "children" | "onSelect"> & {
    children: string;
    onChosen: (name: string) => void;
  },
) {
  return <MenuItem {...props} onSelect={() => props.onChosen(props.children)} />;
}

export function MenusPage() {
  const t = useText();
  const notice = createNotice();
  const [sound, setSound] = useKept("mail sound", true);
  const [byDate, setByDate] = useKept("sort by date", true);
  return (
    <TitleWindow title={t("Mail", "メール", "मेल", "البريد")}>
      <TextMenu label={t("Folders", "フォルダ", "फ़ोल्डर", "المجلدات")}>
        <Choice accessKey="1" icon={mdiInboxOutline} hint="12" onChosen={notice.show}>
          {t("Inbox", "受信箱", "इनबॉक्स", "الوارد")}
        </Choice>
        <Choice accessKey="2" icon={mdiSendOutline} onChosen={notice.show}>
          {t("Sent", "送信済み", "भेजे गए", "المرسلة")}
        </Choice>
        <Choice accessKey="3" icon={mdiArchiveOutline} onChosen={notice.show}>
          {t(
            "Archive of everything older than a year",
            "一年以上前のすべてのメールの保管庫",
            "एक साल से पुराने सभी संदेशों का संग्रह",
            "أرشيف كل الرسائل التي مضى عليها أكثر من عام",
          )}
        </Choice>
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
      <notice.Toast />
    </TitleWindow>
  );
}

const POPUPS = { PlainMenu, FrameMenu, TitleMenu };

export function PopupMenusPage() {
  const t = useText();
  const notice = createNotice();
  const [open, setOpen] = createSignal<keyof typeof POPUPS>();
  const options = () => t("Options", "オプション", "विकल्प", "خيارات");
  return (
    <TitleWindow title={t("Pop-up menus", "ポップアップ", "पॉप-अप मेन्यू", "قوائم منبثقة")}>
      <TextMenu label={options()}>
        <For each={Object.keys(POPUPS) as (keyof typeof POPUPS)[]}>
          {(name) => <MenuItem onSelect={() => setOpen(name)}>{name}</MenuItem>}
        </For>
      </TextMenu>
      <Softkey slot="options" onPress={() => setOpen("TitleMenu")}>
        {options()}
      </Softkey>
      <Show when={open()}>
        {(name) => (
          <Dynamic component={POPUPS[name()]} title={options()} onClose={() => setOpen()}>
            <Choice onChosen={notice.show}>{t("Reply", "返信", "जवाब दें", "رد")}</Choice>
            <Choice onChosen={notice.show}>{t("Forward", "転送", "आगे भेजें", "إعادة توجيه")}</Choice>
            <Submenu label={t("Move to", "移動", "यहाँ ले जाएँ", "نقل إلى")}>
              <Choice onChosen={notice.show}>{t("Archive", "保管庫", "संग्रह", "الأرشيف")}</Choice>
              <Choice onChosen={notice.show}>{t("Bin", "ごみ箱", "कूड़ादान", "المهملات")}</Choice>
            </Submenu>
          </Dynamic>
        )}
      </Show>
      <notice.Toast />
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

export function GridMenuPage() {
  const t = useText();
  const notice = createNotice();
  const title = () => t("Apps", "アプリ", "ऐप", "التطبيقات");
  return (
    <TitleWindow title={title()}>
      <GridMenu label={title()}>
        <For each={APPS}>
          {([icon, name]) => (
            <MenuItem icon={icon} onSelect={() => notice.show(t(...name))}>
              {t(...name)}
            </MenuItem>
          )}
        </For>
      </GridMenu>
      <notice.Toast />
    </TitleWindow>
  );
}
