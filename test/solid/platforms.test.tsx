import { render, screen } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { createSignal, Show } from "solid-js";
import {
  Application,
  Button,
  DateField,
  Editbox,
  Layer,
  MenuItem,
  MessageDialog,
  mount,
  Screen,
  Softkey,
  TextMenu,
  TimeField,
  TitleWindow,
  useTheme,
} from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";

const KAIOS = "Mozilla/5.0 (Mobile; Nokia_8110_4G; rv:48.0) Gecko/48.0 Firefox/48.0 KAIOS/2.5";
const CLOUD_PHONE = "Mozilla/5.0 (Cloud Phone 2.4; Nokia 225 4G; UNISOC) AppleWebKit/537.36 Chrome/132.0";

afterEach(() => vi.restoreAllMocks());

function pretendToBe(userAgent) {
  vi.spyOn(navigator, "userAgent", "get").mockReturnValue(userAgent);
  return vi.spyOn(window, "close").mockImplementation(() => {});
}

const Purposes = () => (
  <TitleWindow title="Purposes">
    <Softkey slot="options" onPress={() => {}}>
      Options
    </Softkey>
    <Softkey slot="back" onPress={() => {}}>
      Back
    </Softkey>
  </TitleWindow>
);

describe("a Screen", () => {
  test.each([
    ["KaiOS", KAIOS, undefined, "BackOptions", "294px", 1],
    ["Cloud Phone", CLOUD_PHONE, undefined, "OptionsBack", "320px", 1],
    ["a browser", "Mozilla/5.0 Firefox/140.0", undefined, "OptionsBack", "320px", 0],
    ["a browser that imitates KaiOS", "Mozilla/5.0 Firefox/140.0", "kaios", "BackOptions", "294px", 0],
  ])(
    "knows its softkeys, its height and its way out on %s",
    async (_, agent, platform, bar, height, closes) => {
      const close = pretendToBe(agent);
      render(() => (
        <Screen autofocus platform={platform}>
          <Purposes />
        </Screen>
      ));
      expect(screen.getByRole("toolbar")).toHaveTextContent(bar);
      expect(screen.getByRole("application").style.height).toBe(height);
      await userEvent.keyboard("{Backspace}");
      expect(close).toHaveBeenCalledTimes(closes);
    },
  );

  test("leaves the way out to onExit", async () => {
    const close = pretendToBe(KAIOS);
    const onExit = vi.fn();
    onTestFinished(mount(Purposes, document.body, { onExit }));
    await userEvent.keyboard("{Backspace}");
    expect([onExit.mock.calls.length, close.mock.calls.length]).toEqual([1, 0]);
  });
});

describe("mount", () => {
  test("closes the app on a platform that is chosen", async () => {
    const close = pretendToBe("Mozilla/5.0 Firefox/140.0");
    onTestFinished(mount(Purposes, document.body, { platform: "kaios" }));
    await userEvent.keyboard("{Backspace}");
    expect(close).toHaveBeenCalledOnce();
  });

  test("starts with the system's large text", () => {
    const fontIn = () => {
      let font;
      mount(() => void (font = useTheme()().sizes.font), document.body)();
      return font;
    };
    const usual = fontIn();
    navigator.largeTextEnabled = true;
    onTestFinished(() => delete navigator.largeTextEnabled);
    expect(fontIn()).toBeGreaterThan(usual);
  });
});

describe("Cloud Phone's right softkey", () => {
  function Pages(props) {
    const [open, setOpen] = createSignal(false);
    return (
      <TitleWindow title="Home">
        <TextMenu label="Home">
          <MenuItem onSelect={() => setOpen(true)}>Open</MenuItem>
        </TextMenu>
        <Show when={open()}>
          <props.Page onClose={() => setOpen(false)} />
        </Show>
      </TitleWindow>
    );
  }
  function open(Page, platform = "cloud-phone") {
    const onExit = vi.fn();
    const applet = renderApplet(() => <Pages Page={Page} />, { platform, onExit });
    applet.press("select");
    return { applet, onExit, isHome: () => applet.queryByRole("menuitem") !== null };
  }
  const Dialog = (props) => <MessageDialog onClose={props.onClose}>Hello</MessageDialog>;

  test("closes one layer with each press, and then stops the applet", () => {
    const { applet, onExit, isHome } = open(Dialog);
    applet.hold("soft-right", 1000);
    expect([isHome(), onExit.mock.calls.length]).toEqual([true, 0]);
    applet.press("soft-right");
    expect(onExit).toHaveBeenCalledOnce();
  });

  test.each(["browser", "kaios"])("is not clear on %s", (platform) => {
    const Bare = (props) => <Layer keys={{ clear: props.onClose }} />;
    const { applet, isHome } = open(Bare, platform);
    applet.press("soft-right");
    expect(isHome()).toBe(false);
  });

  test.each([
    ["a Softkey", (took) => <Softkey slot="right" onPress={took} children="Next" />],
    ["a handler", (took) => <Button onKey={(event) => event.key === "soft-right" && took()}>Next</Button>],
  ])("is not clear when %s takes it", (_, content) => {
    const took = vi.fn(() => true);
    const { applet, isHome } = open((props) => <TitleWindow {...props}>{content(took)}</TitleWindow>);
    applet.press("soft-right");
    expect([isHome(), took.mock.calls.length]).toEqual([false, 1]);
  });

  test("asks the applet, which may refuse to stop", () => {
    const onExit = vi.fn();
    const applet = renderApplet(() => <Application onStop={() => true} />, {
      platform: "cloud-phone",
      onExit,
    });
    applet.press("soft-right");
    expect(onExit).not.toHaveBeenCalled();
  });

  test.each([
    ["leaves a field's text alone", "auto", [true, "ab"]],
    ["deletes in a multi-tap field", "multi-tap", [false, "a"]],
  ])("%s", (_, inputMethod, outcome) => {
    const [text, setText] = createSignal("ab");
    const { applet, isHome } = open((props) => (
      <TitleWindow {...props}>
        <Editbox label="Name" inputMethod={inputMethod} value={text()} onChange={setText} />
      </TitleWindow>
    ));
    applet.press("soft-right");
    expect([isHome(), text()]).toEqual(outcome);
  });

  describe.each([
    ["DateField", DateField, new Date(2024, 2, 9), new Date(2024, 0, 9)],
    ["TimeField", TimeField, "10:45", "01:45"],
  ])("in a %s", (_, Field, first, typed) => {
    function openField() {
      const [value, setValue] = createSignal(first);
      const page = open((props) => (
        <TitleWindow {...props}>
          <Field label="When" value={value()} onChange={setValue} />
        </TitleWindow>
      ));
      return { applet: page.applet, state: () => [page.isHome(), value()] };
    }

    test("ends adjusting, and then goes back with the value whole", () => {
      const { applet, state } = openField();
      applet.press("select", "soft-right");
      expect(state()).toEqual([false, first]);
      applet.press("soft-right");
      expect(state()).toEqual([true, first]);
    });

    test("goes back with what was typed", () => {
      const { applet, state } = openField();
      applet.press("1", "soft-right");
      expect(state()).toEqual([true, typed]);
    });
  });
});
