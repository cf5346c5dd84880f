const INDENT = "  ";

function replaceSelection(text: string): void {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else edits a text area and keeps its undo history
  document.execCommand("insertText", false, text);
}

const lineStart = (text: string, at: number) => text.slice(0, at).lastIndexOf("\n") + 1;

function breakLine({ value, selectionStart }: HTMLTextAreaElement): void {
  const before = value.slice(lineStart(value, selectionStart), selectionStart);
  const opens = /[{([]$|=>$|<[A-Z][^<]*(?<!\/)>$/.test(before);
  replaceSelection(`\n${/^[ \t]*/.exec(before)?.[0] ?? ""}${opens ? INDENT : ""}`);
}

function shiftLines(input: HTMLTextAreaElement, shift: (line: string) => string): void {
  const { value, selectionStart, selectionEnd } = input;
  const start = lineStart(value, selectionStart);
  const end = `${value}\n`.indexOf("\n", Math.max(selectionStart, selectionEnd - 1));
  const shifted = value.slice(start, end).split("\n").map(shift).join("\n");
  input.setSelectionRange(start, end);
  replaceSelection(shifted);
  const newEnd = Math.max(start, selectionEnd + input.value.length - value.length);
  input.setSelectionRange(selectionStart === selectionEnd ? newEnd : start, newEnd);
}

/** Enter keeps the indentation, and Ctrl with a bracket changes it. Tab is left alone, so that it leaves the editor. */
export function indentOnKeys(input: HTMLTextAreaElement): void {
  input.addEventListener("keydown", (event) => {
    if (event.isComposing || event.altKey) return;
    const isCommand = event.ctrlKey || event.metaKey;
    if (event.key === "Enter" && !isCommand) breakLine(input);
    else if (event.key === "]" && isCommand) shiftLines(input, (line) => INDENT + line);
    else if (event.key === "[" && isCommand) shiftLines(input, (line) => line.replace(/^ {1,2}/, ""));
    else return;
    event.preventDefault();
  });
}
