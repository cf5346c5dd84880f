import { createResource, createSignal, ErrorBoundary, lazy, Show, Suspense } from "solid-js";
import {
  Button,
  Combobox,
  Editbox,
  Form,
  Label,
  Layer,
  MenuItem,
  MessageDialog,
  Navigator,
  PinField,
  PlainMenu,
  Softkey,
  Spinner,
  Submenu,
  TitleDialog,
  TitleWindow,
  useDialogs,
  useNavigator,
} from "solid-responder";
import { explore } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { expectReferenceScreens } from "../../../support/reference-screen.js";
import { renderRigged } from "../../../support/rigged.js";

function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

function Home(props) {
  const navigator = useNavigator();
  props.onNavigator?.(navigator);
  return (
    <TitleWindow title="Home">
      <Button onPress={() => navigator.push(props.page)}>Open</Button>
    </TitleWindow>
  );
}

/** An applet whose first page pushes `page` on select. `Around` stands around the Navigator. */
function renderPushing(page, { Around = (props) => props.children, navigatorProps, ...options } = {}) {
  let navigator;
  const onExit = vi.fn();
  const applet = renderRigged(
    () => (
      <Around>
        <Navigator {...navigatorProps}>
          <Home page={page} onNavigator={(given) => (navigator = given)} />
        </Navigator>
      </Around>
    ),
    { onExit, ...options },
  );
  return { ...applet, onExit, navigator };
}

const Loaded = () => <TitleWindow title="Loaded" />;
const SLOW_PAGES = {
  lazy(promise) {
    const Lazy = lazy(() => promise.then(() => ({ default: Loaded })));
    return () => <Lazy />;
  },
  Show: (promise) => () => {
    const [data] = createResource(() => promise);
    return (
      <Show when={data()}>
        <Loaded />
      </Show>
    );
  },
  Suspense: (promise) => () => {
    const [data] = createResource(() => promise);
    return (
      <Suspense fallback={<Spinner />}>
        <TitleWindow title="Loaded">{data()}</TitleWindow>
      </Suspense>
    );
  },
};
const AROUND = {
  alone: undefined,
  "under Suspense": (props) => <Suspense fallback="Waiting">{props.children}</Suspense>,
};
const SLOW = Object.keys(SLOW_PAGES).flatMap((kind) => Object.keys(AROUND).map((place) => [kind, place]));

test.each(SLOW)(
  "a page behind %s is on the stack while it loads, with the Navigator %s",
  async (kind, place) => {
    const load = deferred();
    const applet = renderPushing(SLOW_PAGES[kind](load.promise), { Around: AROUND[place] });
    applet.press("select", "select", "select");
    expect(applet.navigator.depth).toBe(2);
    expect(applet).toHaveSoftkeys(["", "", "Back"]);
    applet.advance(200);
    expect(applet.getByRole("progressbar")).toBeVisible();
    applet.press("clear");
    expect(applet.getByRole("button", { name: "Open" })).toHaveFocus();

    applet.press("select");
    load.resolve("data");
    await applet.settle();
    expect(applet.getAllByRole("region").map((each) => each.ariaLabel)).toEqual(["Loaded"]);
    applet.press("soft-right");
    expect(applet.navigator.depth).toBe(1);
    expect(applet.onExit).not.toHaveBeenCalled();
  },
);

test("for a moment, the covered page still shows in place of a spinner", () => {
  const applet = renderPushing(() => undefined);
  const title = applet.colorAt(5, 5);
  applet.press("select");
  expect([applet.colorAt(5, 5), applet.queryByRole("progressbar")]).toEqual([title, null]);
  applet.advance(200);
  expect(applet.colorAt(5, 5)).toBe("#ffffff");
});

test("a page that finishes loading under another stays under it", async () => {
  const load = deferred();
  const applet = renderPushing(SLOW_PAGES.Show(load.promise));
  applet.press("select");
  applet.navigator.push(() => "On top");
  load.resolve(true);
  await applet.settle();
  expect(applet.text()).toContain("On top");
  applet.press("clear");
  expect(applet.getByRole("region")).toHaveAccessibleName("Loaded");
});

test("a page may be bare content, with softkeys and dialogs of its own, or a bare Layer", () => {
  const [isOpen, setOpen] = createSignal(false);
  const applet = renderPushing(() => (
    <>
      <Button onPress={() => setOpen(true)}>Ask</Button>
      <Softkey slot="options" onPress={() => applet.navigator.replace(() => <Layer>Bare</Layer>)}>
        Next
      </Softkey>
      <Show when={isOpen()}>
        <MessageDialog onClose={() => setOpen(false)}>Hello</MessageDialog>
      </Show>
    </>
  ));
  applet.press("select");
  expect(applet).toHaveSoftkeys(["Next", "Select", "Back"]);
  applet.press("select");
  expect(applet.getByRole("alertdialog")).toBeVisible();
  applet.press("clear", "soft-left");
  expect(applet.text()).toContain("Bare");
  applet.press("clear");
  expect(applet.navigator.depth).toBe(1);
  expect(applet.onExit).not.toHaveBeenCalled();
});

const FAILURES = {
  "throws as it is made": (fails) => () => {
    if (fails()) throw new Error("No network");
    return <Loaded />;
  },
  "reads a resource that fails": (fails) => () => {
    const [data] = createResource(async () => (fails() ? Promise.reject(new Error("No network")) : "data"));
    return <TitleWindow title="Loaded">{data()}</TitleWindow>;
  },
  "cannot be imported"(fails) {
    const Lazy = lazy(async () => (fails() ? Promise.reject(new Error("No network")) : { default: Loaded }));
    return () => <Lazy />;
  },
};

test.each(Object.keys(FAILURES))("a page that %s shows the error, with Retry and Back", async (kind) => {
  let fails = true;
  const onError = vi.fn();
  const applet = renderPushing(
    FAILURES[kind](() => fails),
    { navigatorProps: { onError } },
  );
  for (const key of ["select", "select", "soft-right", "select"]) {
    applet.press(key);
    await applet.settle();
    if (key === "soft-right") continue;
    expect(applet.getByRole("alert")).toHaveTextContent("No network");
    expect(applet.getByRole("button", { name: "Retry" })).toHaveFocus();
  }
  expect(onError).toHaveBeenCalledTimes(3);
  fails = false;
  applet.press("select");
  await applet.settle();
  expect(applet.getByRole("region")).toHaveAccessibleName("Loaded");
  expect(applet.navigator.depth).toBe(2);
});

test("a handler that fails leaves its page as it is, and is reported", () => {
  const onError = vi.fn();
  const fail = () => {
    throw new Error("Full");
  };
  const applet = renderPushing(() => <Editbox label="Note" onSubmit={fail} />, { onError });
  applet.press("select");
  applet.type("kept");
  applet.press("select");
  expect(onError.mock.calls.map(([error]) => error.cause.message)).toEqual(["Full"]);
  expect(applet.getByRole("textbox")).toHaveValue("kept");
});

test("a boundary inside the page comes first", () => {
  const Broken = FAILURES["throws as it is made"](() => true);
  const applet = renderPushing(() => (
    <ErrorBoundary fallback={(error) => `Mine: ${error.message}`}>
      <Broken />
    </ErrorBoundary>
  ));
  applet.press("select");
  expect(applet.text()).toContain("Mine");
});

test("explore reports a page that has failed", async () => {
  const Broken = FAILURES["throws as it is made"](() => true);
  const { problems } = await explore(() => (
    <Navigator>
      <Home page={Broken} />
    </Navigator>
  ));
  expect(problems).toMatchObject([{ kind: "error", message: "A page has failed: No network" }]);
});

test("a page that has failed looks as it should", () =>
  expectReferenceScreens(
    "page-failure",
    () => (
      <Navigator>
        <Home page={FAILURES["throws as it is made"](() => true)} />
      </Navigator>
    ),
    ({ press }) => press("select"),
  ));

const Article = (props) => <TitleWindow title={`Article ${props.id}`} />;

test("a route gets its parameters as props, and a wrong name or wrong parameters are errors", () => {
  const { navigator, getByRole } = renderPushing(undefined, {
    navigatorProps: { routes: { article: Article } },
  });
  navigator.push("article", { id: 7 });
  navigator.replace("article", { id: 8 });
  expect(getByRole("region")).toHaveAccessibleName("Article 8");
  expect(() => navigator.push("toString")).toThrow(
    'got "toString", which is no route. Its routes are: article.',
  );
  expect(() => navigator.push("article", 7)).toThrow("takes a route's parameters as an object");
  expect(navigator.depth).toBe(2);
});

test("a page gives its result to the one that opened it, and going back gives none", async () => {
  let inner;
  const Picker = () => ((inner = useNavigator()), (<Button onPress={() => inner.finish("red")}>Red</Button>));
  const { navigator, press } = renderPushing();
  const results = ["select", "soft-right", "clear"].map((key) => {
    const result = navigator.pushForResult(Picker);
    press(key);
    return result;
  });
  results.push(navigator.pushForResult(Loaded));
  navigator.replace(Picker);
  press("select");
  expect(await Promise.all(results)).toEqual(["red", undefined, undefined, "red"]);

  navigator.push(Loaded);
  inner.finish("late");
  expect(navigator.depth).toBe(2);
});

test.each([
  ["browser", ["", "", "Back"], "soft-right"],
  ["kaios", ["Back", "", ""], "soft-left"],
])("on %s a pushed page has Back on the platform's key", (platform, labels, key) => {
  const applet = renderPushing(Loaded, { platform });
  expect(applet).toHaveSoftkeys(["", "Select", ""]);
  applet.press("select");
  expect(applet).toHaveSoftkeys(labels);
  applet.press(key);
  expect(applet.navigator.depth).toBe(1);
});

test("what the author has put on that key wins, be it a Softkey or a handler", () => {
  const act = vi.fn(() => true);
  const applet = renderPushing(() => (
    <TitleWindow title="Own">
      <Softkey slot="right" onPress={act}>
        Send
      </Softkey>
    </TitleWindow>
  ));
  applet.press("select", "soft-right");
  expect(applet).toHaveSoftkeys(["", "", "Send"]);
  applet.navigator.push(() => <TitleWindow title="Raw" onKey={({ key }) => key === "soft-right" && act()} />);
  applet.press("soft-right");
  expect([act.mock.calls.length, applet.navigator.depth]).toEqual([2, 3]);
});

test("pop-ups and prompts have a labelled way out, unless they cannot be closed", async () => {
  let dialogs;
  const [shown, setShown] = createSignal();
  const close = () => setShown();
  const Page = () => (
    (dialogs = useDialogs()),
    [<Combobox label="Size" options={["S"]} />, <>{shown()?.()}</>]
  );
  const applet = renderRigged(() => (
    <TitleWindow title="Page">
      <Page />
    </TitleWindow>
  ));
  const leave = () => {
    const label = applet.softkeys()[2];
    applet.press("soft-right");
    return label;
  };

  const answers = [dialogs.prompt("Name?")];
  expect(leave()).toBe("Cancel");
  applet.advance(1000);
  answers.push(dialogs.confirm("Sure?"));
  expect(leave()).toBe("Cancel");
  answers.push(dialogs.alert("Done"));
  expect(leave()).toBe("Close");
  expect(await Promise.all(answers)).toEqual([undefined, false, undefined]);
  applet.press("select");
  expect(leave()).toBe("Cancel");

  setShown(() => () => (
    <PlainMenu onClose={close}>
      <Submenu label="More">
        <MenuItem>One</MenuItem>
      </Submenu>
    </PlainMenu>
  ));
  applet.press("select");
  expect([leave(), leave(), shown()]).toEqual(["Back", "Cancel", undefined]);
  setShown(() => () => (
    <MessageDialog button={false}>
      <Label>Wait</Label>
    </MessageDialog>
  ));
  expect(leave()).toBe("");
});

test.each([
  ["a dialog", () => <TitleDialog title="Sign in" />],
  [
    "a menu",
    () => (
      <PlainMenu>
        <MenuItem>One</MenuItem>
      </PlainMenu>
    ),
  ],
  ["a Layer", () => <Layer>Bare</Layer>],
])("a page that is only %s has Back too", (_, page) => {
  const applet = renderPushing(page);
  applet.press("select");
  expect(applet).toHaveSoftkeys({ right: "Back" });
  applet.press("soft-right");
  expect(applet.navigator.depth).toBe(1);
});

test("a page's own way out wins, and a dialog over a page's window stays one that cannot be dismissed", () => {
  const onClose = vi.fn();
  const applet = renderPushing(() => <TitleDialog title="Sign in" onClose={onClose} />);
  applet.press("select", "soft-right");
  expect([onClose.mock.calls, applet.navigator.depth]).toEqual([[["escape"]], 2]);
  applet.navigator.push(() => [<Loaded />, <TitleDialog title="Wait" />]);
  expect(applet).toHaveSoftkeys({ right: "" });
});

test("a page whose window is hidden counts as loading", () => {
  const [isReady, setReady] = createSignal(false);
  const applet = renderPushing(() => <TitleWindow title="Loaded" hidden={!isReady()} />);
  applet.press("select", "select");
  expect(applet.navigator.depth).toBe(2);
  applet.press("clear");
  expect([applet.navigator.depth, applet.onExit.mock.calls]).toEqual([1, []]);
  applet.press("select");
  setReady(true);
  expect(applet.getByRole("region")).toHaveAccessibleName("Loaded");
});

test("a refetch that fails leaves a changed form as it is, and is told in a dialog", async () => {
  const [rate, setRate] = createSignal("1.10");
  const applet = renderPushing(() => {
    const [data] = createResource(rate, async (given) =>
      given === "down" ? Promise.reject(new Error("No network")) : given,
    );
    return (
      <Form>
        <Label>{data()}</Label>
        <Editbox label="Note" />
      </Form>
    );
  });
  applet.press("select");
  applet.type("kept");
  setRate("down");
  await applet.settle();
  expect(applet.getByRole("alertdialog")).toHaveTextContent("No network");
  applet.advance(700);
  applet.press("select");
  setRate("1.12");
  await applet.settle();
  expect(applet.getByRole("textbox")).toHaveValue("kept");
  expect(applet.text()).toContain("1.12");
});

test.each([
  ["a PinField", () => <PinField label="Code" defaultValue="12" />],
  ["a multi-tap Editbox", () => <Editbox label="Code" inputMethod="multi-tap" defaultValue="12" />],
])("on Cloud Phone the back key deletes in %s before it goes back", (_, page) => {
  const applet = renderPushing(page, { platform: "cloud-phone" });
  applet.press("select", "soft-right");
  expect(applet.getByLabelText("Code")).toHaveValue("1");
  applet.press("soft-right");
  applet.advance(800);
  applet.press("soft-right");
  expect(applet.navigator.depth).toBe(1);
});

test("on Cloud Phone a handler for clear gets the back key first, and then an author's fallback", () => {
  const [onClear, onPress] = [vi.fn().mockReturnValueOnce(true), vi.fn()];
  const page = () => (
    <TitleWindow title="Folder" onKey={({ key }) => key === "clear" && onClear()}>
      <Softkey fallback slot="back" onPress={onPress}>
        Up
      </Softkey>
    </TitleWindow>
  );
  const applet = renderPushing(page, { platform: "cloud-phone" });
  applet.press("select", "soft-right");
  expect(onPress).not.toHaveBeenCalled();
  applet.press("soft-right");
  expect([onPress.mock.calls.length, applet.navigator.depth]).toEqual([1, 2]);
});
