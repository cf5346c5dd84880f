import { createSignal, For, Show } from "solid-js";
import { MenuItem, MessageDialog, Softkey, SoftkeyBar, TextMenu, TitleWindow } from "solid-responder";

export function Notes() {
  const [notes, setNotes] = createSignal(["Buy milk", "Call home"]);
  const [opened, setOpened] = createSignal<string>();
  return (
    <TitleWindow title="Notes">
      <TextMenu label="Notes">
        <For each={notes()}>{(note) => <MenuItem onSelect={() => setOpened(note)}>{note}</MenuItem>}</For>
      </TextMenu>
      <SoftkeyBar>
        <Softkey slot="left" onPress={() => setNotes([...notes(), `Note ${notes().length + 1}`])}>
          New
        </Softkey>
        <Softkey slot="center">Open</Softkey>
      </SoftkeyBar>
      <Show when={opened()}>
        <MessageDialog onClose={() => setOpened()}>{opened()}</MessageDialog>
      </Show>
    </TitleWindow>
  );
}
