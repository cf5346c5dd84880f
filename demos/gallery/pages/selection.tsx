import { createSignal, Show } from "solid-js";
import { ListBox, Softkey, TitleWindow, Toast } from "solid-responder";
import { useKept } from "../kept.js";
import { useText } from "../text.js";

export function SelectionPage() {
  const t = useText();
  const [notes, setNotes] = useKept(
    "recordings",
    Array.from({ length: 40 }, (_, index) => index + 1),
  );
  const [chosen, setChosen] = useKept<number[]>("chosen recordings", []);
  const [before, setBefore] = createSignal<number[]>();
  const title = () => t("Recordings", "録音", "रिकॉर्डिंग", "التسجيلات");

  function remove(): void {
    setBefore(notes());
    setNotes(notes().filter((note) => !chosen().includes(note)));
    setChosen([]);
  }

  return (
    <TitleWindow title={title()}>
      <ListBox label={title()} items={notes()} selection={chosen()} onSelectionChange={setChosen}>
        {(note) => `${t("Take", "テイク", "टेक", "مقطع")} ${note}`}
      </ListBox>
      <Softkey slot="options" hidden={chosen().length === 0} onPress={remove}>
        {t("Delete", "削除", "हटाएँ", "حذف")}
      </Softkey>
      <Show when={before()} keyed>
        {(all) => (
          <Toast
            action={t("Undo", "戻す", "पलटें", "تراجع")}
            onAction={() => setNotes(all)}
            onClose={() => setBefore()}
          >
            {t("Deleted", "削除しました", "हटा दिया", "تم الحذف")}
          </Toast>
        )}
      </Show>
    </TitleWindow>
  );
}
