import { createResource, createSignal, Show } from "solid-js";
import {
  Application,
  Button,
  Editbox,
  Form,
  Label,
  Navigator,
  Softkey,
  Switch,
  TabPane,
  Tabs,
  TitleWindow,
  useApplication,
  useNavigator,
} from "solid-responder";
import { explore, renderApplet } from "solid-responder/testing";
import { describe, expect, test, vi } from "vitest";

const QUESTION = "Discard your changes?";

/** A form on a Navigator's first page. The left softkey submits it, and the right one asks to exit. */
function renderNote({ onStop, onError, around = (form) => form(), ...props } = {}) {
  let application, navigator;
  function Note() {
    [application, navigator] = [useApplication(), useNavigator()];
    return (
      <TitleWindow title="Note">
        {around(() => (
          <Form {...props}>
            <Editbox name="text" label="Text" />
            <Softkey slot="left" type="submit">
              Send
            </Softkey>
          </Form>
        ))}
        <Softkey slot="right" onPress={() => application.requestStop()}>
          Exit
        </Softkey>
      </TitleWindow>
    );
  }
  const applet = renderApplet(
    () => (
      <Application onStop={onStop}>
        <Navigator>
          <Note />
        </Navigator>
      </Application>
    ),
    { onError },
  );
  return {
    ...applet,
    application,
    navigator,
    cover: () => navigator.push(() => <TitleWindow title="Help" children={<Button>Read</Button>} />),
    dialog: () => applet.queryByRole("alertdialog"),
    discard: () => applet.press("left", "select"),
  };
}

describe("exiting with a changed form", () => {
  test.each(["end", "soft-right"])("by %s asks first, even about a letter that has not settled", (key) => {
    const onStop = vi.fn();
    const { application, dialog, discard, getByRole, press } = renderNote({ onStop });
    press("2", key);
    expect(dialog()).toHaveTextContent(QUESTION);
    press("end", "select");
    expect([dialog(), application.stopped, onStop.mock.calls]).toEqual([null, false, []]);
    expect(getByRole("textbox")).toHaveValue("a");
    press(key);
    discard();
    expect([dialog(), application.stopped, onStop.mock.calls.length]).toEqual([null, true, 1]);
  });

  test("asks in front of a page that covers the form", () => {
    const { application, cover, dialog, discard, press } = renderNote();
    press("2");
    cover();
    press("end");
    expect(dialog()).toContainElement(document.activeElement);
    discard();
    expect(application.stopped).toBe(true);
  });

  test.each(["end", "clear"])("by %s asks about a form in a tab that is not showing", (key) => {
    const [tab, setTab] = createSignal("Write");
    const around = (form) => (
      <Tabs value={tab()}>
        <TabPane label="Write">{form()}</TabPane>
        <TabPane label="About" />
      </Tabs>
    );
    const { application, dialog, discard, press } = renderNote({ around });
    press("2");
    setTab("About");
    press(key);
    expect(dialog()).toHaveTextContent(QUESTION);
    discard();
    expect(application.stopped).toBe(true);
  });

  test("the question goes when its form does", () => {
    const [shown, setShown] = createSignal(true);
    const { application, dialog, press } = renderNote({
      around: (form) => <Show when={shown()}>{form()}</Show>,
    });
    press("2", "end");
    setShown(false);
    expect([dialog(), application.stopped]).toEqual([null, false]);
    press("end");
    expect(application.stopped).toBe(true);
  });

  test("does not ask if nothing has changed, with confirmLeave off, for exit(), or from onSubmit", () => {
    const exiting = renderNote();
    exiting.press("2");
    exiting.application.exit();
    const [unchanged, unguarded] = [renderNote(), renderNote({ confirmLeave: false })];
    unchanged.press("end");
    unguarded.press("2", "end");
    const submitted = renderNote({ onSubmit: () => void submitted.application.requestStop() });
    submitted.press("2", "soft-left");
    for (const each of [exiting, unchanged, unguarded, submitted])
      expect(each.application.stopped).toBe(true);
  });
});

describe("a failure under another page", () => {
  function deferred() {
    let reject;
    const promise = new Promise((_, fail) => (reject = fail));
    return { promise, fail: () => reject(new Error("No signal")) };
  }

  test("of a submit shows once the user is back", async () => {
    const { promise, fail } = deferred();
    const { advance, cover, dialog, press, settle } = renderNote({ onSubmit: () => promise });
    press("2", "soft-left");
    cover();
    fail();
    await settle();
    expect(dialog()).toBeNull();
    press("clear");
    expect(dialog()).toHaveTextContent("No signal");
    advance(700);
    press("select");
    expect(dialog()).toBeNull();
  });

  test("of a submit is reported if the form goes before it could show", async () => {
    const { promise, fail } = deferred();
    const onError = vi.fn();
    const [shown, setShown] = createSignal(true);
    const around = (form) => <Show when={shown()}>{form()}</Show>;
    const { cover, press, settle } = renderNote({ onSubmit: () => promise, onError, around });
    press("2", "soft-left");
    cover();
    fail();
    await settle();
    expect(onError).not.toHaveBeenCalled();
    setShown(false);
    await settle();
    expect(onError.mock.calls.map(([error]) => error.message)).toEqual([
      expect.stringContaining("No signal"),
    ]);
  });

  test("of a refetch beside a changed form shows once the user is back", async () => {
    const { promise, fail } = deferred();
    function around(form) {
      const [news] = createResource(() => promise);
      return [form(), <Label>{news()}</Label>];
    }
    const { cover, dialog, press, settle } = renderNote({ around });
    press("2", "right");
    cover();
    fail();
    await settle();
    expect(dialog()).toBeNull();
    press("clear");
    expect(dialog()).toHaveTextContent("No signal");
  });
});

test("explore finds a way out of an applet that is only a form", async () => {
  const { problems, complete } = await explore(() => (
    <TitleWindow title="Note">
      <Form>
        <Switch name="urgent">Urgent</Switch>
      </Form>
    </TitleWindow>
  ));
  expect({ problems, complete }).toEqual({ problems: [], complete: true });
});

test("Discard also drops the error of a submit that failed behind the question", async () => {
  let fail;
  const [isOpen, setOpen] = createSignal(true);
  const onError = vi.fn();
  const applet = renderApplet(
    () => (
      <Show when={isOpen()}>
        <TitleWindow title="Note" onClose={() => setOpen(false)}>
          <Form onSubmit={() => new Promise((_, reject) => (fail = reject))}>
            <Switch name="urgent" label="Urgent" />
            <Softkey slot="left" type="submit">
              Send
            </Softkey>
          </Form>
        </TitleWindow>
      </Show>
    ),
    { onError },
  );
  applet.press("select", "soft-left");
  await applet.settle();
  applet.press("clear");
  fail(new Error("No signal"));
  await applet.settle();
  applet.press("left", "select");
  await applet.settle();
  expect([isOpen(), onError.mock.calls]).toEqual([false, []]);
});
