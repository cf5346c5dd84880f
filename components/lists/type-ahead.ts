import { createSignal, onCleanup } from "solid-js";
import { createTimer, useApplication, useLocale } from "../../src/index.js";
import { LATIN, scriptOf } from "../forms/editbox/alphabets.js";
import type { ListParts } from "./list-keys.js";
import { findMatch, fold, patternsOf } from "./matching.js";

/** How long after one key the next still adds to what is sought, in milliseconds. */
const PAUSE = 1000;

/** Makes digits and letters jump to an item whose text begins with them. `isOn` says whether they may now. */
export function createTypeAhead<Item>(
  { cursor, viewport }: ListParts<Item>,
  textOf: (item: Item) => string,
  isOn: () => boolean,
): void {
  const locale = useLocale();
  const [sought, setSought] = createSignal("");
  const pause = createTimer(
    () => setSought(""),
    () => sought() !== "" && PAUSE,
  );

  function jump(character: string): boolean {
    const source = cursor.source();
    const place = cursor.place();
    if (!place || !viewport().focused || !isOn()) return false;
    const typed = setSought((before) => before + fold(character));
    pause.restart();
    const textAt = (index: number) => (source.isDisabled(index) ? "" : textOf(source.peek(index)));
    const lettersOf = (digit: number) =>
      [LATIN, scriptOf(locale().lang)?.keys ?? LATIN].map((keys) => keys[digit] ?? "");
    let found: number | undefined;
    if (/^\d+$/.test(typed)) {
      const patterns = patternsOf(typed, lettersOf);
      const goesOn = typed.length === 1 && findMatch(1, () => textAt(place.index), 0, patterns) === 0;
      found = findMatch(source.count, textAt, goesOn ? place.index + 1 : 0, patterns);
    }
    // One letter, pressed once or again, goes on to the next item that begins with it.
    else if (/^(.)\1*$/.test(typed))
      found = findMatch(source.count, textAt, place.index + 1, [[typed.charAt(0)]]);
    else found = findMatch(source.count, textAt, place.index, [typed.split("")]);
    if (found !== undefined) cursor.moveTo(found);
    return true;
  }

  // At the root, so that every handler around the list comes first.
  onCleanup(
    useApplication().root.registerHandler({ events: ["key", "character"], builtIn: true }, (event) =>
      event.type === "character"
        ? jump(event.text)
        : /^\d$/.test(event.key) && !event.repeat && jump(event.key),
    ),
  );
}
