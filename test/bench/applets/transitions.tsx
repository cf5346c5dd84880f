import { For } from "solid-js";
import {
  coverPages,
  fadePages,
  ListBox,
  MenuItem,
  MotionProvider,
  mount,
  Navigator,
  slidePages,
  TextMenu,
  TitleWindow,
  useNavigator,
  zoomPages,
} from "solid-responder";
import { ROWS } from "./scene.js";

const TRANSITIONS = { slidePages, coverPages, fadePages, zoomPages };

const List = () => (
  <TitleWindow title="All fruit">
    <ListBox label="All fruit" items={ROWS} />
  </TitleWindow>
);

function Home() {
  const navigator = useNavigator();
  return (
    <TitleWindow title="Fruit">
      <TextMenu label="Fruit">
        <For each={ROWS.slice(0, 10)}>
          {(row) => <MenuItem onSelect={() => navigator.push(() => <List />)}>{row}</MenuItem>}
        </For>
      </TextMenu>
    </TitleWindow>
  );
}

mount(
  () => (
    <MotionProvider pages={TRANSITIONS[location.search.slice(1)]}>
      <Navigator>
        <Home />
      </Navigator>
    </MotionProvider>
  ),
  document.body,
);
