import { createEffect, createSignal, on, Show } from "solid-js";
import {
  coverPages,
  createTween,
  fade,
  fadePages,
  Label,
  ListBox,
  MessageDialog,
  Motion,
  MotionProvider,
  Navigator,
  Responder,
  slidePages,
  TitleWindow,
  useNavigator,
  zoom,
  zoomPages,
} from "solid-responder";
import { isStill, nextFrame, note, tapAll, until } from "./instruments.js";

/** Long enough for a few frames. */
const BRIEF = { duration: 40 };
const TRANSITIONS = [slidePages, coverPages, fadePages, zoomPages].map((each) => ({ ...each, ...BRIEF }));
const ROWS = Array.from({ length: 30 }, (_, index) => `Row ${index}`);

const [pages, setPages] = createSignal(TRANSITIONS[0]);
const [isOn, setOn] = createSignal(false);
/** An easing is called only while its animation really runs. */
const noting = (what) => (time) => (note(what), time);

function Page() {
  const width = createTween(() => (isOn() ? 200 : 20), BRIEF);
  // It has no colours in between, which would fill the engine's bounded colour caches and look like growth.
  const color = createTween(() => (isOn() ? "#ff0000" : "#0000ff"), { ...BRIEF, easing: Math.round });
  createEffect(on(width, () => note("steps of tweens"), { defer: true }));
  return (
    <TitleWindow title="Page">
      <Responder width={Math.round(width())} height={10} background={color()} />
      <Motion enter={{ ...fade, ...BRIEF, easing: noting("steps of Motion") }}>
        <Show when={isOn()}>
          <Label>On</Label>
        </Show>
      </Motion>
      <ListBox label="Rows" items={ROWS} />
      <Show when={isOn()}>
        <MessageDialog onClose={() => setOn(false)}>Hello</MessageDialog>
      </Show>
    </TitleWindow>
  );
}

function Home() {
  const navigator = useNavigator();
  return (
    <TitleWindow title="Home">
      <ListBox label="Pages" items={ROWS} onSelect={() => navigator.push(() => <Page />)} />
    </TitleWindow>
  );
}

/** Most rounds cut each animation short with the next one. Every fifth lets them finish. */
export const animation = {
  App: () => (
    <MotionProvider
      pages={{ ...pages(), easing: noting("steps of page transitions") }}
      dialogs={{ ...zoom, ...BRIEF }}
    >
      <Navigator>
        <Home />
      </Navigator>
    </MotionProvider>
  ),
  async round(index) {
    const wait = () => (index % 5 === 4 ? until(isStill) : nextFrame());
    setPages(TRANSITIONS[index % TRANSITIONS.length]);
    for (const step of [
      () => tapAll("Enter"),
      () => tapAll(...Array(10).fill("ArrowDown")),
      () => setOn(true),
      () => setOn(false),
      () => tapAll("Backspace"),
    ]) {
      step();
      await wait();
    }
  },
};
