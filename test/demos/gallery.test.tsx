import { createSignal } from "solid-js";
import { arabic, hindi, japanese } from "solid-responder";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { CATALOGUE } from "../../demos/gallery/catalogue.js";
import { Gallery } from "../../demos/gallery/gallery.js";
import { focused } from "../support/focus.js";
import { renderRigged } from "../support/rigged.js";

const WANDER = ["down", "select", "right", "down", "5", "select", "left", "up", "down", "down", "select"];
const DISCARD = new RegExp(
  `^(Discard|${[japanese, hindi, arabic].map(({ words }) => words.formDiscard).join("|")})$`,
);

/** The Gallery, with one page open. */
function openPage(name) {
  const applet = renderRigged(() => <Gallery />);
  const open = () => applet.getByRole("menuitem", { name }).click();
  open();
  return { ...applet, open };
}

test.each([
  ["English", 0, {}],
  ["Japanese", 1, { width: 320, height: 240 }],
  ["Hindi", 2, { width: 128, height: 160 }],
  ["Arabic", 3, {}],
])("in %s, every page opens, takes keys, repaints truly, and closes", (_, language, size) => {
  const onExit = vi.fn();
  const { press, advance, repainted, pixels, freshPixels, application, queryByRole } = renderRigged(
    () => <Gallery />,
    {
      ...size,
      onExit,
    },
  );
  press("soft-left", "2", ...Array(language).fill("down"), "select");
  const home = application.focus.path[1];
  for (const [, , names] of CATALOGUE) {
    expect(focused()).toBe(names[language]);
    press("select");
    expect(application.focus.path[1] === home).toBe(false);
    for (const key of WANDER) {
      if (application.focus.path[1] !== home) press(key);
      advance(200);
      repainted();
    }
    expect(pixels().equals(freshPixels()), `the picture of ${names[0]}`).toBe(true);
    for (let tries = 0; tries < 40 && application.focus.path[1] !== home; tries++) {
      press("clear");
      queryByRole("button", { name: DISCARD })?.click();
      advance(800);
    }
    press("down");
  }
  expect(onExit).not.toHaveBeenCalled();
});

test.each([
  ["Text and buttons", "right"],
  ["Text menu", "down"],
  ["Pop-up menus", "select"],
  ["Tabs", "down"],
  ["Calendar", "0"],
])("on the page %s, the centre key does something after %s", (name, first) => {
  const { press, text, softkeys } = openPage(name);
  const closed = text();
  press(first);
  const before = text();
  expect(softkeys()[1]).not.toBe("");
  press("select");
  expect([closed, before]).not.toContain(text());
});

test("the chat offers Send only while there is something to send", () => {
  const applet = openPage("Chat");
  applet.type(" ");
  expect(applet).toHaveSoftkeys(["", "", "Back"]);
  applet.type("Hi");
  expect(applet).toHaveSoftkeys(["", "Send", "Back"]);
});

test.each([
  ["Text and buttons", "select"],
  ["Toggles", "down select down select down down select down down select"],
  ["Combobox", "select down select down select down select down select select"],
  ["Sliders and progress", "right down right"],
  ["Date and time", "down 0 9 1 5 down 0 1 0 1 2 0 9 9"],
  ["Text menu", "5"],
  ["Grid and shelf", "right"],
  ["Choosing several", "select soft-left select"],
  ["Chat", "2 select 3"],
  ["Images", "select"],
  ["Looks", "select"],
])("the page %s is as it was left when it is opened again", (name, keys) => {
  const { press, advance, open, getByRole } = openPage(name);
  function state() {
    advance(10_000);
    // The badge of multi-tap is no state of the page.
    const all = [...getByRole("region").querySelectorAll("*")];
    const marks = all.map(
      (each) =>
        each.value ??
        each.getAttribute("aria-checked") ??
        each.getAttribute("aria-valuenow") ??
        each.getAttribute("aria-selected"),
    );
    return [getByRole("region").textContent.replace(/abc$/, ""), marks.filter((mark) => mark !== null)];
  }
  const fresh = state();
  press(...keys.split(" "));
  const left = state();
  expect(left).not.toEqual(fresh);
  press("soft-right");
  open();
  expect(state()).toEqual(left);
});

test("a task stays ticked on its own date, and a new one stays there too", async () => {
  vi.setSystemTime(new Date(2026, 4, 3));
  onTestFinished(() => vi.useRealTimers());
  const { press, type, settle, open, getByRole } = openPage("Calendar");
  const task = (name) => getByRole("checkbox", { name });
  press("select", "select", "down", "select");
  type("Shop");
  press("select");
  await settle();
  press("soft-right");
  open();
  press("right", "left");
  expect(task("Pay the rent")).toBeChecked();
  expect(task("Shop")).not.toBeChecked();
  press("#");
  expect(task("Pay the rent")).not.toBeChecked();
});

describe("Send money", () => {
  function send(amount) {
    const applet = openPage("Text fields");
    applet.type("Ann");
    applet.press("down", "down", "down");
    applet.type(amount);
    applet.getByLabelText("PIN").focus();
    applet.press(..."1234", "soft-left");
    return applet;
  }

  test.each([
    ["", "Required"],
    ["0", "Give more than 0"],
    ["-5", "Give more than 0"],
    ["5000.01", "At most 5,000"],
    ["0.001", "At most two decimals"],
    ["1..2", "Enter a number"],
  ])("refuses the amount “%s”", (amount, fault) => {
    const field = send(amount).getByLabelText("Amount");
    expect(field).toHaveAccessibleDescription(fault);
    expect(field).toHaveFocus();
  });

  test.each([
    ["19.9", "19.90"],
    ["5 000", "5,000"],
  ])("sends %s, and closes", (amount, written) => {
    const { getByRole, press } = send(amount);
    expect(getByRole("alertdialog")).toHaveTextContent(`Sent ${written} to Ann`);
    press("select");
    expect(focused()).toBe("Text fields");
  });
});

test("signing in takes only the newest code", () => {
  const { type, press, getByLabelText, getByRole } = openPage("Password and code");
  type("secret");
  press("down", ..."482913", "down", "select", "soft-left");
  expect(getByLabelText("Code")).toHaveAccessibleDescription("Wrong code");
  press(...Array(6).fill("clear"), ..."705264", "soft-left");
  expect(getByRole("alertdialog")).toHaveTextContent("You are signed in.");
});

test("the look menu switches theme, text size and screen", () => {
  const onScreenSize = vi.fn();
  const { press, colorAt, application } = renderRigged(() => <Gallery onScreenSize={onScreenSize} />);
  press("soft-left", "1", "down", "select");
  expect(colorAt(2, 200)).toBe("#10141d");
  press("soft-left", "3");
  expect(application.focus.path.at(-1).bounds.height).toBe(42);
  press("soft-left", "4", "up", "select");
  expect(onScreenSize).toHaveBeenCalledWith({ width: 128, height: 160 });
});

test.each([
  [240, 320, 34, 42],
  [128, 160, 22, 26],
])(
  "at %i×%i, the handset's large text holds until the menu changes it, and again when it changes",
  (width, height, usual, large) => {
    const [largeText, setLargeText] = createSignal(true);
    const { press, application } = renderRigged(() => <Gallery />, {
      width,
      height,
      get largeText() {
        return largeText();
      },
    });
    const heights = [
      () => {},
      () => press("soft-left", "3"),
      () => setLargeText(false),
      () => setLargeText(true),
      () => setLargeText(false),
      () => press("soft-left", "3"),
    ].map((change) => (change(), press("down"), application.focus.path.at(-1).bounds.height));
    expect(heights).toEqual([large, usual, usual, large, usual, large]);
  },
);

test("a tile on the page Looks switches its device, and the ring counts them", () => {
  const { press, getByRole } = openPage("Looks");
  expect(getByRole("button", { name: "Lights", pressed: true })).toHaveFocus();
  press("down", "select");
  expect(getByRole("button", { name: "Wi-Fi", pressed: false })).toHaveFocus();
  expect(getByRole("img", { name: "In use 4/6" })).toBeInTheDocument();
});

describe("on the page Motion", () => {
  function choose(name) {
    const applet = openPage("Motion");
    applet.advance(1000);
    applet.getByRole("menuitem", { name }).focus();
    applet.advance(1000);
    applet.press("select");
    return applet;
  }

  function expectMovement({ advance, pixels, pending }) {
    advance(48);
    const midway = Buffer.from(pixels());
    advance(1000);
    expect(midway.equals(pixels())).toBe(false);
    expect(pending().frames).toBe(0);
  }

  test.each(["Slide", "Cover", "Fade", "Zoom", "Dialog", "Toast"])("%s moves, and then rests", (name) =>
    expectMovement(choose(name)),
  );

  test.each([
    ["Tweens", "left"],
    ["Enter and exit", "select"],
    ["Scrolling", "down"],
  ])("%s moves after %s, and then rests", (name, key) => {
    const applet = choose(name);
    applet.advance(1000);
    applet.press(key);
    expectMovement(applet);
  });
});

test.each([japanese, hindi, arabic])("the words of $lang keep their placeholders", ({ words }) => {
  const placeholders = (name) => words[name].match(/\{\w+\}/g).sort();
  expect(["dateTooEarly", "dateTooLate", "editboxAmbiguousNumber"].map(placeholders)).toEqual([
    ["{limit}"],
    ["{limit}"],
    ["{fraction}", "{whole}"],
  ]);
});
