import { createSignal, Show, type JSX } from "solid-js";
import { MenuItem, PlainMenu, Softkey, useNavigator } from "solid-responder";
import { usePodcasts } from "../context.js";

/** The Options softkey, and its menu of these items. */
export function Options(props: { children: JSX.Element }) {
  const { player } = usePodcasts();
  const navigator = useNavigator();
  const [isOpen, setOpen] = createSignal(false);
  return (
    <>
      <Softkey slot="options" onPress={() => setOpen(true)}>
        Options
      </Softkey>
      <Show when={isOpen()}>
        <PlainMenu label="Options" onClose={() => setOpen(false)}>
          {props.children}
          {player.track() && <MenuItem onSelect={() => navigator.push("player")}>Now playing</MenuItem>}
        </PlainMenu>
      </Show>
    </>
  );
}
