import { createComputed, createSignal, For, Show } from "solid-js";
import {
  Button,
  coverPages,
  createTween,
  fadePages,
  Label,
  ListBox,
  MenuItem,
  MessageDialog,
  Motion,
  MotionProvider,
  Navigator,
  Responder,
  slidePages,
  TextMenu,
  TitleWindow,
  Toast,
  useNavigator,
  zoomPages,
} from "solid-responder";
import { explore } from "solid-responder/testing";
import { afterEach, expect, test, vi } from "vitest";
import { renderRigged } from "../support/rigged.js";

afterEach(() => vi.unstubAllGlobals());

function renderTween(start, timing = { duration: 160, easing: "linear" }, options?) {
  const [target, setTarget] = createSignal(start);
  const [hidden, setHidden] = createSignal(false);
  let tween;
  const Follower = () => void (tween = createTween(target, timing));
  const applet = renderRigged(() => <Responder hidden={hidden()} children={<Follower />} />, options);
  return { ...applet, tween, setTarget, setHidden };
}

test("a tween follows a number on the applet's clock, takes a new target from where it is, and then rests", () => {
  const { tween, setTarget, advance, pending } = renderTween(0);
  setTarget(100);
  expect(tween()).toBe(0);
  advance(80);
  expect(tween()).toBe(50);
  setTarget(0);
  advance(80);
  expect(tween()).toBe(25);
  advance(100);
  expect([tween(), pending()]).toEqual([0, { timers: 0, frames: 0 }]);
});

test.each([
  ["#000", "#ff8000", "rgb(128, 64, 0)"],
  ["background", "black", "rgb(128, 128, 128)"],
  ["transparent", "hsl(0, 100%, 50%)", "rgba(255, 0, 0, 0.500)"],
])("a tween from %s to %s passes %s", (from, to, middle) => {
  const { tween, setTarget, advance } = renderTween(from);
  setTarget(to);
  advance(80);
  expect(tween()).toBe(middle);
  advance(80);
  expect(tween()).toBe(to);
});

test.each([
  ["hidden", (applet) => (applet.setHidden(true), applet.advance(16))],
  ["suspended", (applet) => applet.suspend()],
])("a tween that is %s goes to its end and rests", (_, interrupt) => {
  const applet = renderTween(0);
  applet.setTarget(100);
  applet.advance(32);
  interrupt(applet);
  expect(applet.tween()).toBe(100);
  applet.setTarget(7);
  applet.advance(16);
  expect([applet.tween(), applet.pending().frames]).toEqual([7, 0]);
});

test("a wrong target or easing is an error that says what to give", () => {
  expect(() => renderTween(NaN)).toThrow("createTween() got NaN. Give a finite number");
  expect(() => renderTween(0, { easing: "bouncy" })).toThrow('got the easing "bouncy"');
});

const ROWS = Array.from({ length: 40 }, (_, index) => `Row ${index}`);

function Home() {
  const navigator = useNavigator();
  const [shown, setShown] = createSignal();
  const list = () => (
    <TitleWindow
      title="List"
      children={<ListBox label="Rows" items={ROWS} groupBy={(row) => row.length} />}
    />
  );
  return (
    <TitleWindow title="Home">
      <TextMenu label="Menu">
        <MenuItem onSelect={() => navigator.push(list)}>Page</MenuItem>
        <MenuItem onSelect={() => setShown("dialog")}>Dialog</MenuItem>
        <MenuItem onSelect={() => setShown("toast")}>Toast</MenuItem>
        <MenuItem onSelect={() => setShown(shown() ? undefined : "note")}>Note</MenuItem>
      </TextMenu>
      <Motion>
        <Show when={shown() === "note"}>
          <Label>A note</Label>
        </Show>
      </Motion>
      <Show when={shown() === "dialog"}>
        <MessageDialog onClose={() => setShown()}>Hello</MessageDialog>
      </Show>
      <Show when={shown() === "toast"}>
        <Toast>Saved</Toast>
      </Show>
    </TitleWindow>
  );
}

const Applet = (props) => (
  <MotionProvider {...props}>
    <Navigator>
      <Home />
    </Navigator>
  </MotionProvider>
);

const downs = (count) => Array(count).fill("down");
/** The keys that lead up to each animation, and the one that starts it. */
const MOVES = {
  "a push": [[], "select"],
  "a pop": [["select"], "clear"],
  "a dialog that opens": [["down"], "select"],
  "a dialog that closes": [["down", "select"], "select"],
  "a toast": [downs(2), "select"],
  "content that enters": [downs(3), "select"],
  "content that exits": [[...downs(3), "select"], "select"],
  "a move of focus": [[], "down"],
  "a list that scrolls": [["select", ...downs(12)], "down"],
};

/** What there is right after the last key, in the middle of its animation, and after that. */
function play([before, key], props?, options?) {
  const applet = renderRigged(() => <Applet {...props} />, options);
  for (const each of before) {
    applet.press(each);
    applet.advance(400);
  }
  applet.press(key);
  const atOnce = [applet.text(), document.activeElement.textContent];
  const frames = [0, 48, 400].map((time) => (applet.advance(time), applet.pixels()));
  const isExact = applet.pixels().equals(applet.freshPixels());
  const { frames: pending } = applet.pending();
  applet.unmount();
  return { atOnce, frames, isExact, pending };
}

test.each(Object.entries(MOVES))(
  "%s changes focus and the mirror at once, moves, and ends as it would without motion",
  (_, move) => {
    const [moving, still] = [play(move), play(move, {}, { reducedMotion: true })];
    expect(moving.atOnce).toEqual(still.atOnce);
    expect(moving.frames.map((frame) => frame.equals(still.frames[2]))).toEqual([false, false, true]);
    expect(moving.frames[0].equals(moving.frames[1])).toBe(false);
    expect([moving.isExact, moving.pending]).toEqual([true, 0]);
  },
);

test.each([
  [
    "under prefers-reduced-motion",
    () => void vi.stubGlobal("matchMedia", (query) => ({ matches: query.includes("reduce") })),
  ],
  ["on Cloud Phone", () => ({ platform: "cloud-phone" })],
])("nothing moves %s", (_, setUp) => {
  const options = setUp();
  for (const move of Object.values(MOVES)) {
    const { frames } = play(move, {}, options);
    expect(frames[0].equals(frames[2])).toBe(true);
  }
});

test("each kind can be switched off", () => {
  const off = { pages: false, dialogs: false, toasts: false, scroll: false, focus: false };
  for (const [name, move] of Object.entries(MOVES).filter(([each]) => !each.startsWith("content"))) {
    const { frames } = play(move, off);
    expect(frames[0].equals(frames[2]), name).toBe(true);
  }
});

test.each(Object.entries({ slidePages, coverPages, fadePages, zoomPages }))(
  "%s starts from what is on the screen, even in the middle of another, and keys work meanwhile",
  (_, pages) => {
    const applet = renderRigged(() => <Applet pages={pages} />);
    const aboveSoftkeys = () => applet.pixels().subarray(0, 290 * 240 * 4);
    for (const key of ["select", "clear", "select"]) {
      const before = aboveSoftkeys();
      applet.press(key);
      expect(aboveSoftkeys().equals(before)).toBe(true);
      applet.advance(48);
      expect(applet.pixels().equals(applet.freshPixels())).toBe(true);
    }
    applet.press("down");
    expect(applet.getByRole("option", { name: "Row 1" })).toHaveFocus();
    applet.resize(128, 160);
    applet.advance(400);
    expect(applet.pixels().equals(applet.freshPixels())).toBe(true);
  },
);

test("while a list scrolls under it, the highlight stands still and no gap opens", () => {
  const applet = renderRigged(() => <Applet />);
  applet.press("select");
  applet.advance(400);
  applet.press(...downs(14));
  applet.advance(400);
  const highlight = () => Array.from({ length: 290 }, (_, y) => applet.colorAt(200, y) === "#1f5fe0");
  const atRest = highlight();
  for (let step = 0; step < 12; step++) {
    if (step % 3 === 0) applet.press("down");
    applet.advance(16);
    expect(highlight().filter((isLit, y) => isLit !== atRest[y]).length).toBeLessThanOrEqual(2);
  }
});

test("Motion may stand inside a Show, takes bare text, and does not animate what For only moves", () => {
  const [items, setItems] = createSignal(["a", "b", "c"]);
  const applet = renderRigged(() => (
    <TitleWindow>
      <For each={items()}>{(item) => <Motion>{item}</Motion>}</For>
    </TitleWindow>
  ));
  const moves = (next) => {
    applet.advance(400);
    setItems(next);
    const first = applet.pixels();
    applet.advance(400);
    return !first.equals(applet.pixels());
  };
  expect([moves(["c", "b", "a"]), moves(["c", "a"]), moves(["c", "a", "d"])]).toEqual([false, true, true]);
});

test("explore sees only end states", async () => {
  const seen = new Set();
  const Growing = () => {
    const [isOpen, setOpen] = createSignal(false);
    const count = createTween(() => (isOpen() ? 100 : 0));
    createComputed(() => seen.add(count()));
    return <Button onPress={() => setOpen(!isOpen())}>{isOpen() ? "Close" : "Open"}</Button>;
  };
  const walks = [await explore(() => <Growing />), await explore(() => <Applet />)];
  expect([walks.flatMap(({ problems }) => problems), [...seen]]).toEqual([[], [0, 100]]);
});

test("a tween between sizes does not overshoot below nothing", () => {
  const { tween, setTarget, advance } = renderTween(20, { duration: 160, easing: "overshoot" });
  setTarget(0);
  const values = Array.from({ length: 10 }, () => (advance(16), tween()));
  expect(Math.min(...values)).toBe(0);
});

test.each([{ opacty: 0 }, slidePages])(
  "an effect with a name that it cannot have is refused (%#)",
  (effect) => {
    expect(() => renderRigged(() => <Motion enter={effect} />)).toThrow("<Motion> has no option");
  },
);

test.each([0, 40])("what leaves is not drawn over a dialog that opens %d ms later", (delay) => {
  const [shown, setShown] = createSignal(true);
  const [asks, setAsks] = createSignal(false);
  const { advance, colorAt, press } = renderRigged(() => (
    <Responder grow focusable onKey={() => (setShown(false), setAsks(delay === 0))}>
      <Motion exit={{ offsetX: 1, duration: 500 }}>
        <Show when={shown()}>
          <Responder grow background="#ff0000" />
        </Show>
      </Motion>
      <Show when={asks()}>
        <MessageDialog>Deleted</MessageDialog>
      </Show>
    </Responder>
  ));
  advance(300);
  press("select");
  advance(delay);
  setAsks(true);
  advance(40);
  expect(colorAt(120, 150)).not.toBe("#ff0000");
});
