import {
  mdiArrowExpandAll,
  mdiArrowUp,
  mdiBlur,
  mdiChartDonut,
  mdiFormatListBulleted,
  mdiMessageAlertOutline,
  mdiMessageOutline,
  mdiPlusBoxMultipleOutline,
  mdiSwapHorizontal,
} from "@mdi/js";
import { createSignal, For, type JSX } from "solid-js";
import {
  coverPages,
  fadePages,
  Icon,
  Label,
  MenuItem,
  MotionProvider,
  slidePages,
  TextMenu,
  TitleWindow,
  useDialogs,
  useNavigator,
  useTheme,
  zoomPages,
  type PageTransition,
} from "solid-responder";
import { createNotice } from "../notice.js";
import { useText, type Texts } from "../text.js";
import { EnterExitPage, TweensPage } from "./motion-samples.js";
import { SectionsPage } from "./sections.js";

interface Sample {
  transition: PageTransition;
  icon: string;
  colors: string[];
  name: Texts;
}

const TRANSITIONS: readonly Sample[] = [
  {
    transition: slidePages,
    icon: mdiSwapHorizontal,
    colors: ["#1f6fe0", "#4a2bc0"],
    name: ["Slide", "スライド", "खिसकना", "انزلاق"],
  },
  {
    transition: coverPages,
    icon: mdiArrowUp,
    colors: ["#c2410c", "#a3145a"],
    name: ["Cover", "カバー", "ढकना", "تغطية"],
  },
  {
    transition: fadePages,
    icon: mdiBlur,
    colors: ["#0b7f6b", "#0b4f86"],
    name: ["Fade", "フェード", "घुलना", "تلاشٍ"],
  },
  {
    transition: zoomPages,
    icon: mdiArrowExpandAll,
    colors: ["#8a35d8", "#3a1c8c"],
    name: ["Zoom", "ズーム", "ज़ूम", "تكبير"],
  },
];

function TransitionPage(props: Sample) {
  const t = useText();
  const theme = useTheme();
  return (
    <TitleWindow
      title={t(...props.name)}
      background={{ gradient: props.colors, angle: 160 }}
      color="#ffffff"
      justify="center"
    >
      <Icon icon={props.icon} size={theme().sizes.icon * 2.5} alignSelf="center" />
      <Label textAlign="center">
        {t(
          "Back plays it in reverse.",
          "戻ると逆に動きます。",
          "वापस जाने पर उल्टा चलता है।",
          "الرجوع يعكس الحركة.",
        )}
      </Label>
    </TitleWindow>
  );
}

/** An applet puts one MotionProvider around its Navigator. This one stands in a page, so the other pages stay still. */
export function MotionPage() {
  const t = useText();
  const navigator = useNavigator();
  const dialogs = useDialogs();
  const notice = createNotice();
  const [pages, setPages] = createSignal(slidePages);
  const title = () => t("Motion", "動き", "गति", "الحركة");
  const sent = () => t("Sent", "送信しました", "भेज दिया", "تم الإرسال");

  function open(page: () => JSX.Element, transition = slidePages) {
    setPages(transition);
    navigator.push(page);
  }

  return (
    <MotionProvider pages={pages()}>
      <TitleWindow title={title()}>
        <TextMenu label={title()}>
          <MenuItem icon={mdiChartDonut} onSelect={() => open(() => <TweensPage />)}>
            {t("Tweens", "補間", "ट्वीन", "تدرج القيم")}
          </MenuItem>
          <MenuItem icon={mdiPlusBoxMultipleOutline} onSelect={() => open(() => <EnterExitPage />)}>
            {t("Enter and exit", "出入り", "आना और जाना", "ظهور واختفاء")}
          </MenuItem>
          <For each={TRANSITIONS}>
            {(sample) => (
              <MenuItem
                icon={sample.icon}
                onSelect={() => open(() => <TransitionPage {...sample} />, sample.transition)}
              >
                {t(...sample.name)}
              </MenuItem>
            )}
          </For>
          <MenuItem icon={mdiMessageAlertOutline} onSelect={() => dialogs.alert(sent(), { icon: "success" })}>
            {t("Dialog", "ダイアログ", "डायलॉग", "مربع حوار")}
          </MenuItem>
          <MenuItem icon={mdiMessageOutline} onSelect={() => notice.show(sent())}>
            {t("Toast", "トースト", "टोस्ट", "إشعار")}
          </MenuItem>
          <MenuItem icon={mdiFormatListBulleted} onSelect={() => open(() => <SectionsPage />)}>
            {t("Scrolling", "スクロール", "स्क्रोल", "التمرير")}
          </MenuItem>
        </TextMenu>
        <notice.Toast />
      </TitleWindow>
    </MotionProvider>
  );
}
