import { createSignal, Show } from "solid-js";
import { Label, MenuItem, Softkey, TitleMenu, TitleWindow } from "solid-responder";

export default function Note() {
  const [open, setOpen] = createSignal(false);
  const [bold, setBold] = createSignal(false);
  const [large, setLarge] = createSignal(false);
  return (
    <TitleWindow title="Note">
      <Label bold={bold()} fontSize={large() ? 24 : undefined}>
        Pick up the keys before six.
      </Label>
      <Softkey slot="options" onPress={() => setOpen(true)}>
        Options
      </Softkey>
      <Show when={open()}>
        <TitleMenu title="Text" onClose={() => setOpen(false)}>
          <MenuItem checked={bold()} onSelect={() => setBold(!bold())}>
            Bold
          </MenuItem>
          <MenuItem checked={large()} onSelect={() => setLarge(!large())}>
            Large
          </MenuItem>
        </TitleMenu>
      </Show>
    </TitleWindow>
  );
}
