import { createSignal, Show } from "solid-js";
import { Button, Label, MultiDialog, TitleWindow } from "solid-responder";

const OUTCOMES = ["Saved.", "Discarded."];

export default function Draft() {
  const [asking, setAsking] = createSignal(false);
  const [status, setStatus] = createSignal("You have unsaved changes.");
  return (
    <TitleWindow title="Draft">
      <Label role="status">{status()}</Label>
      <Button onPress={() => setAsking(true)}>Finish</Button>
      <Show when={asking()}>
        <MultiDialog
          icon="question"
          buttons={["Save", "Discard"]}
          onSelect={(index) => setStatus(OUTCOMES[index] ?? "")}
          onClose={() => setAsking(false)}
        >
          Keep your changes?
        </MultiDialog>
      </Show>
    </TitleWindow>
  );
}
