import { For } from "solid-js";
import { GridMenu, MenuItem, TitleWindow, useDialogs } from "solid-responder";

const APPS = [
  { name: "Chat", icon: "M3 4h18v13H8l-5 4z" },
  { name: "Music", icon: "M11 3h8v4h-6v10a4 4 0 1 1-2-3.5z" },
  { name: "Photos", icon: "M2 20l7-12 5 8 3-4 5 8zM17 3a2.5 2.5 0 1 0 .1 0z" },
  { name: "Files", icon: "M2 4h8l2 3h10v13H2z" },
  { name: "Maps", icon: "M12 2l8 19-8-4-8 4z" },
  { name: "Torch", icon: "M14 2L5 14h6l-1 8 9-12h-6z" },
];

export default function Home() {
  const dialogs = useDialogs();
  return (
    <TitleWindow title="Home">
      <GridMenu label="Apps">
        <For each={APPS}>
          {(app) => (
            <MenuItem icon={app.icon} onSelect={() => dialogs.alert(`You chose ${app.name}.`)}>
              {app.name}
            </MenuItem>
          )}
        </For>
      </GridMenu>
    </TitleWindow>
  );
}
