import { Tokenizer } from "htmlparser2";

export type Attributes = Record<string, string | undefined>;

interface TagListener {
  open(name: string, attributes: Attributes, selfClosing: boolean): void;
  close(name: string): void;
  /** All the text between two tags, with its entities decoded. */
  text(text: string): void;
  /** There `<title/>` is empty, where in HTML it begins raw text. */
  isInSvg(): boolean;
  /** Asked after each tag. */
  shouldStop(): boolean;
}

/**
 * Reports tags as they stand, matched or not. htmlparser2's Parser would match them, but it nests each
 * `<p><font>` that is left open inside the last, and it calls `Object.hasOwn`, which KaiOS lacks.
 */
export function readTags(html: string, listener: TagListener): void {
  let text = "";
  let name = "";
  let attributes: Attributes = {};
  let attribute = "";
  let value = "";
  const nameAt = (start: number, end: number) => html.slice(start, end).toLowerCase();
  const ignore = () => undefined;
  function flush(): void {
    if (text) listener.text(text);
    text = "";
  }
  function open(selfClosing: boolean): void {
    flush();
    listener.open(name, attributes, selfClosing);
    if (listener.shouldStop()) tokenizer.pause();
  }

  const tokenizer = new Tokenizer(
    {},
    {
      ontext: (start, end) => (text += html.slice(start, end)),
      ontextentity: (codePoint) => (text += String.fromCodePoint(codePoint)),
      onopentagname(start, end) {
        name = nameAt(start, end);
        attributes = {};
      },
      onattribname: (start, end) => (attribute = nameAt(start, end)),
      onattribdata: (start, end) => (value += html.slice(start, end)),
      onattribentity: (codePoint) => (value += String.fromCodePoint(codePoint)),
      onattribend() {
        attributes[attribute] ??= value;
        value = "";
      },
      onopentagend: () => open(false),
      onselfclosingtag: () => open(true),
      onclosetag(start, end) {
        flush();
        listener.close(nameAt(start, end));
      },
      isInForeignContext: () => listener.isInSvg(),
      onend: flush,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
}
