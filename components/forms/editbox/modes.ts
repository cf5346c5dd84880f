import { latinKeys, scriptOf, type Alphabet } from "./alphabets.js";

export type EditboxType = "text" | "number" | "password" | "email" | "tel" | "url";

/** What the digit keys type, until `#` changes it. */
interface Mode extends Alphabet {
  readonly capitals?: "all" | "sentences";
}

const DIGITS: Mode = { name: "123", keys: ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"] };

/** Returns a field's multi-tap modes, in the order in which `#` reaches them. */
export function modesOf(type: EditboxType, lang: string, alphabet?: Alphabet): Mode[] {
  if (type === "number" || type === "tel") return [DIGITS];
  const keys = latinKeys(lang, type === "email" || type === "url");
  const latin: Mode[] = [
    { name: "abc", keys },
    { name: "ABC", keys, capitals: "all" },
    DIGITS,
    { name: "Abc", keys, capitals: "sentences" },
  ];
  const script = alphabet ?? scriptOf(lang);
  if (!script) return latin;
  const own: Mode[] = [script];
  const letters = script.keys.join("");
  const name = script.name.toUpperCase();
  if (letters !== letters.toUpperCase()) own.push({ ...script, name, capitals: "all" });
  return type === "text" || alphabet ? [...own, ...latin] : [...latin, ...own];
}

function endsSentence(text: string): boolean {
  let end = text.length;
  while (end > 0 && /[^\S\n]/.test(text.charAt(end - 1))) end--;
  return end === 0 || /^([.!?]\s|\n)/.test(text.slice(end - 1));
}

/** Returns the characters that repeated taps on a digit cycle through. `before` is the text before the caret. */
export function choicesOf(mode: Mode, digit: number, before: string): string[] {
  const marks = mode.marks && before.slice(-1).search(mode.marks.after) >= 0 ? mode.marks.keys[digit] : "";
  const choices = Array.from((marks ?? "") + (mode.keys[digit] ?? ""));
  if (mode.capitals !== "all" && !(mode.capitals && endsSentence(before))) return choices;
  // The capital of ß is two letters.
  return choices.map((each) => (each.toUpperCase().length === each.length ? each.toUpperCase() : each));
}
