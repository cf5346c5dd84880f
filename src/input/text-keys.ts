import { createMemo, createSignal } from "solid-js";
import type { Key } from "../engine/events/keys.js";
import type { TextInput } from "../engine/tree/props.js";
import { componentOf, type Responder } from "../engine/tree/responder.js";
import { useTheme } from "../solid/contexts.js";
import { useWords } from "../theme/locale.js";
import { LEFT_ICON, RIGHT_ICON, type ScreenKey } from "./key-cap.js";
import { sendKey } from "./send-key.js";
import { KEYPAD_WORDS } from "./words.js";

const DIGITS = "1234567890";
const LATIN = "abcdefghijklmnopqrstuvwxyz";
const SYMBOLS = ".,?!@'\"-_:;/()&#*+=%$€£¥₹<>[]{}\\|~^`";
/** Three rows of ten, or four for a script that needs them. */
const PAGE = 30;
const LARGE_PAGE = 40;

/** Puts text in place of a field's selection, as the system's text input does. */
export function typeInto(field: Responder, added: string): void {
  const { text = "", anchor = 0, caret = 0 } = field.props.textInput ?? {};
  const head = text.slice(0, Math.min(anchor, caret)) + added;
  field.tree.stage.application.dispatcher.invoke(field, {
    type: "text-edit",
    text: head + text.slice(Math.max(anchor, caret)),
    anchor: head.length,
    caret: head.length,
    composing: "",
  });
}

/** The characters that a field is offered, a page at a time. */
function pagesOf(input: TextInput | undefined): string[][] {
  if (!input || /^(decimal|numeric|tel)$/.test(input.inputMode ?? ""))
    return [Array.from(DIGITS).concat(Array.from(".,-+*#").filter((sign) => input?.keysFor?.(sign)))];
  const sets: string[] = [];
  let accents = "";
  for (const letters of input.letters?.() ?? [LATIN]) {
    const own = letters.replace(/[ -~]/g, "");
    if (!/a/.test(letters)) sets.push(own + ".");
    else {
      sets.push(LATIN + (input.inputMode ? ".@-/" : ".,?!"));
      accents = own;
    }
  }
  const pages: string[][] = [];
  const size = sets.some((set) => set.length > PAGE) ? LARGE_PAGE : PAGE;
  for (const set of [...sets, DIGITS + SYMBOLS, accents])
    for (const rest = Array.from(set); rest.length > 0;) pages.push(rest.splice(0, size));
  return pages;
}

/** The keys that type into a text field, or into a control that takes digits. `leave` ends the typing. */
export function createTextKeys(field: Responder, leave: () => void) {
  const word = useWords(KEYPAD_WORDS);
  const theme = useTheme();
  const { textInput, selectLabel } = field.props;
  const pages = pagesOf(textInput);
  const hasLetters = pages.length > 1;
  const [turns, setTurns] = createSignal(0);
  /** Off, for one letter, or locked. */
  const [shift, setShift] = createSignal(0);
  const pageAt = (ahead: number) => pages[(turns() + ahead) % pages.length] ?? [];
  const send = (key: Key) => () => sendKey(componentOf(field), key);

  function type(character: string): void {
    if (textInput) typeInto(field, character);
    else send(character as Key)();
    if (shift() === 1) setShift(0);
  }

  const characters = createMemo(() =>
    pageAt(0).map((small): ScreenKey => {
      // The capital of ß is two letters.
      const label = shift() && small.toUpperCase().length === small.length ? small.toUpperCase() : small;
      return { label, press: () => type(label) };
    }),
  );

  function act(): void {
    send("select")();
    if (textInput?.kind !== "multiline") leave();
  }

  const commands = createMemo(() =>
    [
      hasLetters && { label: word("keypadLeft"), icon: LEFT_ICON, press: send("left") },
      hasLetters && { label: word("keypadRight"), icon: RIGHT_ICON, press: send("right") },
      hasLetters && {
        label: pageAt(1).slice(0, 3).join(""),
        isWide: true,
        press: () => setTurns(turns() + 1),
      },
      hasLetters && {
        label: word("keypadShift"),
        icon: shift() > 1 ? "M12 3l8 9h-4v5H8v-5H4zM7 21h10" : "M12 4l8 9h-4v7H8v-7H4z",
        isOn: shift() > 0,
        press: () => setShift((shift() + 1) % 3),
      },
      hasLetters && {
        label: word("keypadSpace"),
        icon: "M4 12v6h16v-6",
        isWide: true,
        press: () => type(" "),
      },
      {
        label: word("keypadDelete"),
        icon: theme().compact ? "M21 12H4M10 6l-6 6 6 6" : "M8 4h15v16H8l-7-8zM11 9l7 6M18 9l-7 6",
        press: send("clear"),
      },
      textInput && selectLabel && { label: selectLabel, icon: "M20 5v9H5M10 9l-5 5 5 5", press: act },
      { label: word("keypadDone"), icon: "M4 13l5 5L20 7", press: leave },
    ].filter((key) => typeof key === "object"),
  );
  return { characters, commands, hasLetters, mostCharacters: Math.max(...pages.map((page) => page.length)) };
}
