import { createSignal, Show } from "solid-js";
import {
  Button,
  createTimer,
  Editbox,
  ListBox,
  MenuItem,
  MessageDialog,
  PlainMenu,
  Softkey,
  SoftkeyBar,
  Spinner,
  TitleWindow,
  Toast,
} from "solid-responder";
import { note, paintNowAndThen, tapAll } from "./instruments.js";

function Details(props) {
  const [layer, setLayer] = createSignal();
  createTimer(() => setLayer(), 60_000);
  return (
    <TitleWindow title={`Details ${props.round}`} onClose={props.onClose}>
      <ListBox label="Rows" items={["One", "Two"]} onSelect={() => setLayer("dialog")} />
      <Editbox label="Name" />
      <Spinner label="Busy" />
      <SoftkeyBar>
        <Softkey slot="left" onPress={() => setLayer("menu")}>
          Options
        </Softkey>
      </SoftkeyBar>
      <Toast>Opened</Toast>
      <Show when={layer() === "dialog"}>
        <MessageDialog icon="info" timeout={60_000} onClose={() => setLayer()}>
          Round {props.round}
        </MessageDialog>
      </Show>
      <Show when={layer() === "menu"}>
        <PlainMenu label="Options" onClose={() => setLayer()}>
          <MenuItem>Copy</MenuItem>
        </PlainMenu>
      </Show>
    </TitleWindow>
  );
}

function Home() {
  const [round, setRound] = createSignal();
  return (
    <TitleWindow title="Home">
      <Button onPress={() => setRound(note("windows"))}>Open</Button>
      <Show when={round()}>
        <Details round={round() % 100} onClose={() => setRound()} />
      </Show>
    </TitleWindow>
  );
}

export const layers = {
  App: Home,
  async round(index) {
    tapAll("Enter", "F1", "Backspace", "Enter");
    await paintNowAndThen(index);
    tapAll("Backspace", "Backspace");
  },
};

export const screens = {
  App: Home,
  async round(index, remount) {
    tapAll("Enter", "Enter");
    await paintNowAndThen(index);
    remount();
  },
};
