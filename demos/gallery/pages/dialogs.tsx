import { createSignal, For, type JSX } from "solid-js";
import { Dynamic } from "solid-js/web";
import {
  Button,
  FrameDialog,
  FrameWindow,
  Label,
  MenuItem,
  MessageDialog,
  MultiDialog,
  PlainDialog,
  PlainWindow,
  TextMenu,
  TitleDialog,
  TitleWindow,
  Toast,
  useDialogs,
} from "solid-responder";
import { useKept } from "../kept.js";
import { useText } from "../text.js";

/** A menu of layers by name, which shows the one that is chosen. */
function Samples(props: {
  title: string;
  samples: Record<string, (close: () => void) => JSX.Element>;
  children?: JSX.Element;
}) {
  const [open, setOpen] = createSignal<string>();
  const close = () => setOpen();
  return (
    <TitleWindow title={props.title}>
      <TextMenu label={props.title}>
        <For each={Object.keys(props.samples)}>
          {(name) => <MenuItem onSelect={() => setOpen(name)}>{name}</MenuItem>}
        </For>
        {props.children}
      </TextMenu>
      {props.samples[open() ?? ""]?.(close)}
    </TitleWindow>
  );
}

export function DialogsPage() {
  const t = useText();
  const dialogs = useDialogs();
  const saved = () =>
    t("Your note was saved.", "メモを保存しました。", "आपका नोट सहेज लिया गया।", "تم حفظ ملاحظتك.");
  const [draftName, setDraftName] = useKept("draft name", "");
  const title = () => draftName() || t("Draft", "下書き", "मसौदा", "مسودة");
  const withContent = (dialog: typeof PlainDialog) => (close: () => void) => (
    <Dynamic component={dialog} title={title()} onClose={close}>
      <Label>
        {t(
          "A dialog holds any controls.",
          "ダイアログには何でも置けます。",
          "डायलॉग में कुछ भी रखा जा सकता है।",
          "يتسع مربع الحوار لأي عناصر.",
        )}
      </Label>
      <Button onPress={close}>{t("Close", "閉じる", "बंद करें", "إغلاق")}</Button>
    </Dynamic>
  );

  async function rename() {
    const name = await dialogs.prompt(t("New name", "新しい名前", "नया नाम", "الاسم الجديد"), {
      title: title(),
    });
    if (
      name &&
      (await dialogs.confirm(name, { title: t("Rename?", "変更しますか", "नाम बदलें?", "إعادة التسمية؟") }))
    ) {
      setDraftName(name);
      await dialogs.alert(saved(), { icon: "success" });
    }
  }

  return (
    <Samples
      title={t("Dialogs", "ダイアログ", "डायलॉग", "مربعات الحوار")}
      samples={{
        MessageDialog: (close) => (
          <MessageDialog icon="success" title={title()} onClose={close}>
            {saved()}
          </MessageDialog>
        ),
        MultiDialog: (close) => (
          <MultiDialog
            buttons={[
              t("Save", "保存", "सहेजें", "حفظ"),
              t("Discard", "破棄", "हटाएँ", "تجاهل"),
              t("Cancel", "取消", "रद्द करें", "إلغاء"),
            ]}
            onClose={close}
          >
            {t("Keep this draft?", "下書きを残しますか", "यह मसौदा रखें?", "هل تحتفظ بالمسودة؟")}
          </MultiDialog>
        ),
        PlainDialog: withContent(PlainDialog),
        FrameDialog: withContent(FrameDialog),
        TitleDialog: withContent(TitleDialog),
        Toast: (close) => <Toast onClose={close}>{saved()}</Toast>,
      }}
    >
      <MenuItem onSelect={rename}>useDialogs</MenuItem>
    </Samples>
  );
}

export function WindowsPage() {
  const t = useText();
  const sample = (name: string, window: typeof PlainWindow) => (close: () => void) => (
    <Dynamic
      component={window}
      title={name}
      margin={window === TitleWindow ? { horizontal: 14, vertical: 30 } : undefined}
      onClose={close}
    >
      <Label>
        {t(
          "Clear closes this window.",
          "クリアキーで閉じます。",
          "क्लियर दबाने से यह विंडो बंद होती है।",
          "مفتاح المسح يغلق هذه النافذة.",
        )}
      </Label>
    </Dynamic>
  );
  return (
    <Samples
      title={t("Windows", "ウィンドウ", "विंडो", "النوافذ")}
      samples={{
        PlainWindow: sample("PlainWindow", PlainWindow),
        FrameWindow: sample("FrameWindow", FrameWindow),
        TitleWindow: sample("TitleWindow", TitleWindow),
      }}
    />
  );
}
