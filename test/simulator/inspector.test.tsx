import { fireEvent, render, screen, within } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { createSignal, For } from "solid-js";
import { Application, Button, Column, Editbox, Handler, Label, Tracer } from "solid-responder";
import { Simulator } from "solid-responder/simulator";
import { describe, expect, test } from "vitest";
import { Notes } from "../../demos/notes/notes.js";
import { ScreenRig } from "../../src/hosts/dom/screen.js";

const click = (name) => fireEvent.click(screen.getByRole("button", { name }));
const tap = (...keys) =>
  keys.forEach((key) => fireEvent.click(document.querySelector(`[data-key="${key}"]`)));
const textsOf = (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent);
const inspect = (view, Applet) =>
  render(() => (
    <Simulator autofocus inspector={[view]} onError={() => {}}>
      <Applet />
    </Simulator>
  ));

test("the button and the prop switch it, and switched off it leaves the probe as it was", () => {
  const [on, setOn] = createSignal(false);
  const onFrame = () => {};
  let probe;
  const hooks = () => Object.values(probe).filter(Boolean);
  render(() => (
    <ScreenRig.Provider
      value={{ setUp: (application) => (probe = Object.assign(application.probe, { onFrame })) }}
    >
      <Simulator inspector={on()}>
        <Notes />
      </Simulator>
    </ScreenRig.Provider>
  ));
  expect(hooks()).toEqual([onFrame]);
  setOn(true);
  expect(textsOf("[role=tab]")).toEqual(["Tree", "Route", "Frames", "Recorder"]);
  expect(hooks().length).toBeGreaterThan(1);
  click("Inspector");
  expect(screen.queryByRole("group", { name: "Inspector" })).toBeNull();
  expect(hooks()).toEqual([onFrame]);
});

test("a view that does not exist is named", () => {
  expect(() => inspect("routes", Notes)).toThrow(
    '<Simulator> got inspector={["routes"]}. Give true, or a list of any of: tree, route, frames, recorder.',
  );
});

describe("the tree", () => {
  const rows = () => textsOf("[role=treeitem]");

  test("follows the applet through a change, an exit and a restart", async () => {
    inspect("tree", Notes);
    await expect.poll(rows).toContain("MenuItem “Buy milk” focused");
    tap("soft-left", "down");
    await expect.poll(rows).toContain("MenuItem “Note 3”");
    expect(textsOf("[data-path] strong")).toEqual(["Application", "TitleWindow", "TextMenu", "MenuItem"]);
    const { length } = rows();
    click("Inner parts");
    expect(rows().length).toBeGreaterThan(length);
    tap("clear");
    expect(rows()).toEqual([]);
    tap("5");
    await expect.poll(rows).toContain("MenuItem “Buy milk” focused");
  });

  test("shows states and text as text, and no password", async () => {
    inspect("tree", () => (
      <>
        <Editbox type="password" value="hunter2" />
        <Button disabled>{"<b>Go</b>"}</Button>
        <Label hidden>Later</Label>
      </>
    ));
    await expect
      .poll(rows)
      .toEqual(
        expect.arrayContaining(["Editbox focused", "Button “<b>Go</b>” disabled", "Label “Later” hidden"]),
      );
    click("Inner parts");
    expect(rows().join()).not.toContain("hunter2");
  });

  test("of a huge applet keeps to the rows around the focus", async () => {
    const numbers = [...Array(1500).keys()];
    inspect("tree", () => (
      <For each={numbers}>
        {(number) => <Column focusable autofocus={number === 1200} label={`${number}`} height={2} />}
      </For>
    ));
    await expect.poll(rows).toContain("Column “1200” focused");
    expect(rows().filter((row) => /more/.test(row))).toEqual(["1,175 more", "276 more"]);
    expect(rows()).toHaveLength(53);
  });
});

describe("a key's route", () => {
  const ending = () => textsOf(".srs-ending")[0];
  const stops = () => textsOf(".srs-stop");
  const handled = () => true;
  const fail = () => {
    throw new Error("No.");
  };

  function Board() {
    return (
      <Application bypass={(event) => event.type === "key" && event.key === "1"}>
        <Column label="Board" onKeyCapture={({ key }) => key === "2"} onKey={({ key }) => key === "3"}>
          <Tracer events="key" keys="4" order="forward" filter={["enabled"]} forced />
          <Handler events="key" keys="6" onEvent={fail} />
          <Handler events="key-tap" keys="7" onEvent={handled} />
          <Button>First</Button>
          <Button disabled>Off</Button>
          <Editbox label="Code" type="password" />
        </Column>
      </Application>
    );
  }

  test.each([
    ["1", Board, "Application: bypass handler handled it"],
    ["2", Board, "Column “Board”: before handler handled it"],
    ["3", Board, "Column “Board”: after handler handled it"],
    ["6", Board, "Column “Board”: after handler threw"],
    ["7", Board, "Column “Board”: after handler handled it"],
    ["8", Board, "Nobody handled it"],
    ["down", Board, "Default: moved focus to Editbox “Code”"],
    ["clear", Board, "Default: asked the applet to stop"],
    ["select", Notes, "MenuItem “Buy milk”: built-in handler handled it"],
    ["soft-left", Notes, "TitleWindow “Notes”: softkey “New” handled it"],
  ])("%s ends as it did", async (key, Applet, expected) => {
    inspect("route", Applet);
    tap(key);
    await within(screen.getByRole("group", { name: "Inspector" })).findByRole("button", { name: key });
    expect(ending()).toBe(expected);
  });

  test("has each stop, with its rule and whose that is, and earlier keys can be called back", async () => {
    inspect("route", Board);
    tap("2", "4");
    await expect
      .poll(stops)
      .toEqual(
        expect.arrayContaining([
          "↓ Application focus · standard",
          "↓ Column “Board” forward, forced, if enabled · its own before handler passed",
          "↓ Button “Off” forward, forced, if enabled · from Column filtered out: not enabled",
          "↑ Column “Board” after handler passed",
        ]),
      );
    expect(stops().at(-1), "handled, and forced on only where the rule holds").toMatch(/^↑ Column/);
    click("2");
    expect(stops()).toEqual([
      "→ Application bypass handler passed",
      "↓ Application focus · standard",
      "↓ Screen focus · standard",
      "↓ Column “Board” focus · standard before handler handled it",
    ]);
    click("key-release");
    expect(ending()).toBe("Nobody handled it");
  });

  test("that types goes straight to the field, and in a password is not named", async () => {
    inspect("route", Board);
    await userEvent.keyboard("{ArrowDown}9");
    await expect.poll(stops).toEqual(["→ Editbox “Code” built-in handler left it to text input"]);
    expect(textsOf("[aria-label='Last keys'] button")).toEqual(["down", "•"]);
  });

  test("is kept for the last eight keys", async () => {
    inspect("route", Notes);
    tap(..."0123456789");
    await expect.poll(() => textsOf("[aria-label='Last keys'] button").join("")).toBe("23456789");
  });
});
