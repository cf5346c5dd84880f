import { createSignal, For, Show } from "solid-js";
import { MenuItem, TextMenu, TitleWindow, Toast } from "solid-responder";

export default function Shop() {
  const [notice, setNotice] = createSignal<string>();
  return (
    <TitleWindow title="Shop">
      <TextMenu label="Goods">
        <For each={["Rice", "Lentils", "Tea"]}>
          {(name) => <MenuItem onSelect={() => setNotice(`${name} added`)}>{name}</MenuItem>}
        </For>
      </TextMenu>
      <Show when={notice()}>
        <Toast onClose={() => setNotice(undefined)}>{notice()}</Toast>
      </Show>
    </TitleWindow>
  );
}
