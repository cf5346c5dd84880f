import { createSignal, Show } from "solid-js";
import {
  Button,
  createTimer,
  Editbox,
  ListBox,
  MenuItem,
  MessageDialog,
  mount,
  PlainMenu,
  Softkey,
  SoftkeyBar,
  Spinner,
  TitleWindow,
  Toast,
} from "solid-responder";
import { Responder } from "../../../src/engine/tree/responder.js";

const timers = new Set();
const { setTimeout: start, clearTimeout: stop } = window;
window.setTimeout = (callback, delay) => {
  const id = start(() => (timers.delete(id), callback()), delay);
  timers.add(id);
  return id;
};
window.clearTimeout = (id) => (timers.delete(id), stop(id));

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

let opened = 0;

function Home() {
  const [round, setRound] = createSignal();
  return (
    <TitleWindow title="Home">
      <Button onPress={() => setRound(++opened)}>Open</Button>
      <Show when={round()}>
        <Details round={round() % 100} onClose={() => setRound()} />
      </Show>
    </TitleWindow>
  );
}

const nextFrame = () => new Promise(requestAnimationFrame);

/** Runs rounds, with a frame now and then so that what they opened is painted too. */
const repeat = (open, close) => async (count) => {
  for (let round = 0; round < count; round++) {
    open();
    if (round % 20 === 0) await nextFrame();
    close();
  }
  await nextFrame();
};

const tapAll = (...keys) => keys.forEach(window.tap);
const stage = document.body.appendChild(document.createElement("div"));
let unmount = mount(() => <Home />, stage);

Object.assign(window, {
  responderPrototype: Responder.prototype,
  counts: () => ({ timers: timers.size, opened }),
  layers: repeat(
    () => tapAll("Enter", "F1", "Backspace", "Enter"),
    () => tapAll("Backspace", "Backspace"),
  ),
  screens: repeat(
    () => tapAll("Enter", "Enter"),
    () => {
      unmount();
      unmount = mount(() => <Home />, stage);
    },
  ),
});
