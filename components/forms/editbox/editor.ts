import { createMemo, createSignal, type Accessor } from "solid-js";
import { carryOver } from "./carry-over.js";
import { caretAt, limit, withLineBreaks, type Edit } from "./edits.js";

export interface Editor {
  /** The text as its author knows it, with the selection. */
  readonly settled: Accessor<Edit>;
  /** The same, with whatever is still being composed. */
  readonly shown: Accessor<Edit>;
  /** Cuts an edit down to the field's length. */
  readonly fit: (edit: Edit) => Edit;
  /** Shows an edit without calling `onChange`. With no argument, it removes that draft. */
  readonly draft: (edit?: Edit) => void;
  readonly commit: (edit: Edit) => void;
  readonly select: (selection: Pick<Edit, "anchor" | "caret">) => void;
}

interface EditorOptions {
  text: Accessor<string>;
  multiline: Accessor<boolean>;
  maxLength: Accessor<number>;
  onChange: (text: string) => void;
}

/** A field's selection and unsettled input, around a text that someone else owns. */
export function createEditor(options: EditorOptions): Editor {
  const [last, setLast] = createSignal<{ edit: Edit; over?: Edit }>({ edit: caretAt("", 0) });
  const [drafted, setDrafted] = createSignal<{ edit: Edit; over: string }>();
  const text = createMemo(() => withLineBreaks(options.text(), options.multiline()));
  const carried = createMemo((before?: { from: object; edit: Edit }) => {
    const from = last();
    // Only the first new text after an edit is the author's answer to it. Later ones are carried over from that.
    const isAnswered = before?.from === from && before.edit.text !== from.over?.text;
    return {
      from,
      edit: isAnswered ? carryOver(before.edit, text()) : carryOver(from.edit, text(), from.over),
    };
  });
  const settled = () => carried().edit;
  // A new value from the author ends a draft for good.
  const draft = createMemo<{ seen?: object; edit?: Edit }>((before) => {
    const seen = drafted();
    const isAlive = seen?.over === text() && (seen !== before.seen || before.edit);
    return { seen, edit: isAlive ? seen.edit : undefined };
  }, {});
  const fit = (edit: Edit) => limit(edit, text(), options.maxLength());

  return {
    settled,
    shown: () => draft().edit ?? settled(),
    fit,
    draft: (edit) => void setDrafted(edit && { edit, over: text() }),
    commit(edit) {
      const fitted = fit(edit);
      setDrafted(undefined);
      setLast({ edit: fitted, over: settled() });
      if (fitted.text !== text()) options.onChange(fitted.text);
    },
    select({ anchor, caret }) {
      const { edit } = draft();
      if (edit) setDrafted({ edit: { ...edit, anchor, caret }, over: text() });
      else setLast({ edit: { text: text(), anchor, caret } });
    },
  };
}
