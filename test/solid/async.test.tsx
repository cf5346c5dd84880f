import {
  children,
  createResource,
  createSignal,
  ErrorBoundary,
  lazy,
  Show,
  startTransition,
  Suspense,
} from "solid-js";
import {
  arabic,
  Button,
  darkTheme,
  Handler,
  Label,
  lightTheme,
  ListBox,
  LocaleProvider,
  MessageDialog,
  Softkey,
  SoftkeyBar,
  ThemeProvider,
  TitleWindow,
} from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { focused } from "../support/focus.js";

function createGate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { opened, open };
}

test("the softkeys and handlers of suspended content count only once it shows", async () => {
  const gate = createGate();
  const heard = vi.fn();
  function Page() {
    const [text] = createResource(() => gate.opened);
    return [
      <Label>{text()}</Label>,
      <Handler events="key" keys="5" onEvent={heard} />,
      <Softkey slot="left" onPress={heard}>
        Delete
      </Softkey>,
    ];
  }
  const { press, softkeys, findByText } = renderApplet(() => (
    <TitleWindow>
      <Suspense fallback="Loading">
        <Page />
      </Suspense>
    </TitleWindow>
  ));
  press("soft-left", "5");
  expect([softkeys()[0], heard.mock.calls.length]).toEqual(["", 0]);
  gate.open("Ready");
  await findByText("Ready");
  press("soft-left", "5");
  expect([softkeys()[0], heard.mock.calls.length]).toEqual(["Delete", 2]);
});

test("softkeys belong to the window that they end up in, wherever they were created", () => {
  function Page(props) {
    const resolved = children(() => props.children);
    return <TitleWindow>{resolved()}</TitleWindow>;
  }
  const { softkeys } = renderApplet(() => (
    <Page>
      <SoftkeyBar>
        <Softkey slot="left" onPress={() => undefined}>
          New
        </Softkey>
      </SoftkeyBar>
    </Page>
  ));
  expect(softkeys()[0]).toBe("New");
});

test("during a transition, the page that is being left still works", async () => {
  const gate = createGate();
  const [left, setLeft] = createSignal(false);
  const heard = vi.fn();
  const Next = lazy(() => gate.opened);
  const { press } = renderApplet(() => (
    <Suspense>
      <Show
        when={left()}
        fallback={
          <TitleWindow onClose={heard}>
            <Button onPress={heard}>Old</Button>
            <Softkey slot="left" onPress={heard}>
              Key
            </Softkey>
          </TitleWindow>
        }
      >
        <Next />
      </Show>
    </Suspense>
  ));
  const started = createGate();
  const done = startTransition(() => started.open(setLeft(true)));
  await started.opened;
  press("select", "soft-left", "clear");
  expect(heard).toHaveBeenCalledTimes(3);
  gate.open({
    default: () => (
      <TitleWindow>
        <Button>New</Button>
      </TitleWindow>
    ),
  });
  await done;
  expect(focused()).toBe("New");
});

test("a window that Suspense takes away and puts back stays behind a dialog", async () => {
  const [round, setRound] = createSignal(1);
  function Page() {
    const [text] = createResource(round, async (number) => `Round ${number}`);
    return (
      <TitleWindow>
        <Button>{text()}</Button>
      </TitleWindow>
    );
  }
  const [asking, setAsking] = createSignal(false);
  const { findByText } = renderApplet(() => [
    <Suspense>
      <Page />
    </Suspense>,
    <Show when={asking()}>
      <MessageDialog>Hi</MessageDialog>
    </Show>,
  ]);
  await findByText("Round 1");
  setAsking(true);
  setRound(2);
  await findByText("Round 2");
  expect(focused()).toBe("OK");
});

test("an async failure is reported even if its ErrorBoundary has gone by then", async () => {
  const [shown, setShown] = createSignal(true);
  const reported = createGate();
  async function save() {
    setShown(false);
    throw new Error(await "save failed");
  }
  renderApplet(
    () => (
      <Show when={shown()}>
        <ErrorBoundary fallback="bad">
          <Button onPress={save}>Save</Button>
        </ErrorBoundary>
      </Show>
    ),
    { onError: reported.open },
  ).press("select");
  expect((await reported.opened).message).toContain("save failed");
});

test.each(["around the Screen", "inside it"])(
  "a theme and a locale %s reach what keys focused or made while their transition was pending",
  async (place) => {
    const gate = createGate();
    const [changed, setChanged] = createSignal(false);
    const look = {
      get theme() {
        return changed() ? darkTheme : lightTheme;
      },
      get largeText() {
        return changed();
      },
      get locale() {
        return changed() ? arabic : "en";
      },
    };
    function List() {
      const [title] = createResource(changed, () => gate.opened);
      return (
        <Suspense>
          <TitleWindow title={title() ?? "List"}>
            <ListBox items={[..."abcdefghijklmnopqrst"]} />
          </TitleWindow>
        </Suspense>
      );
    }
    const Provided = () => (
      <ThemeProvider {...look}>
        <LocaleProvider {...look}>
          <List />
        </LocaleProvider>
      </ThemeProvider>
    );
    const applet = place === "inside it" ? renderApplet(Provided) : renderApplet(List, look);
    const transition = startTransition(() => setChanged(true));
    await applet.settle();
    applet.press("right", "down");
    gate.open("List");
    await transition;
    await applet.settle();
    const afterTransition = applet.pixels();

    applet.resize(128, 160);
    applet.resize(240, 320);
    expect(afterTransition.equals(applet.pixels())).toBe(true);
  },
);
