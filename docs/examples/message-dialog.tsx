import { createSignal, Show } from "solid-js";
import { Button, Label, MessageDialog, TitleWindow } from "solid-responder";

export default function TopUp() {
  const [done, setDone] = createSignal(false);
  return (
    <TitleWindow title="Top up">
      <Label>Add 1 GB of data for 30 days.</Label>
      <Button onPress={() => setDone(true)}>Buy for $2</Button>
      <Show when={done()}>
        <MessageDialog title="Topped up" icon="success" onClose={() => setDone(false)}>
          You have 1 GB more.
        </MessageDialog>
      </Show>
    </TitleWindow>
  );
}
