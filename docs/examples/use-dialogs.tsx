import { createSignal } from "solid-js";
import { Button, Label, TitleWindow, useDialogs } from "solid-responder";

export default function Playlist() {
  const dialogs = useDialogs();
  const [name, setName] = createSignal("Road trip");

  async function rename() {
    const next = await dialogs.prompt("New name", { title: "Rename", placeholder: name() });
    if (next && (await dialogs.confirm(`Rename to ${next}?`))) setName(next);
  }

  return (
    <TitleWindow title="Playlist">
      <Label role="status" fontSize={24} bold>
        {name()}
      </Label>
      <Button onPress={rename}>Rename</Button>
    </TitleWindow>
  );
}
