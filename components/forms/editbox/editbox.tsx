import { createMemo, createSignal, Show, type JSX } from "solid-js";
import {
  createResponderRef,
  createStrictMemo,
  graphemeBoundaries,
  Handler,
  Responder,
  startsRightToLeft,
  useApplication,
  useLocale,
  useWords,
  type KeyEvent,
  type ResponderEvent,
  type ResponderProps,
} from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { createControlledWhen } from "../../behaviours/controlled.js";
import { finishAtEnd } from "../../behaviours/finish-at-end.js";
import { Field } from "../field.js";
import { ChoiceStrip } from "./choice-strip.js";
import { INPUT_MODES, readSettings, readText, type EditboxProps } from "./editbox-props.js";
import { createEditor } from "./editor.js";
import { composedSpan, insert } from "./edits.js";
import { createKeys, KEY_EVENTS } from "./keys.js";
import { mask } from "./mask.js";
import { ModeBadge } from "./mode-badge.js";
import { createMultiTap } from "./multi-tap.js";
import { complaintAbout, readNumber } from "./numbers.js";
import { TextView } from "./text-view.js";
import { createViewport } from "./viewport.js";
import { EDITBOX_WORDS } from "./words.js";

/** A field for text. It uses the system's text input where there is one, and multi-tap elsewhere. */
export function Editbox(props: EditboxProps): JSX.Element {
  const { guard } = useComponent("Editbox");
  const { hasTextInput, platform } = useApplication();
  const locale = useLocale(props);
  const word = useWords(EDITBOX_WORDS);
  const [self, setSelf] = createResponderRef();
  const settings = createStrictMemo(() => readSettings(props));
  const type = () => settings().type;
  const multiline = () => settings().multiline;

  const [value, setValue] = createControlledWhen(
    () => "value" in props,
    {
      get value() {
        return props.value;
      },
      get defaultValue() {
        return props.defaultValue;
      },
      onChange(text: string) {
        try {
          return props.onChange?.(text);
        } finally {
          if (type() === "number") guard(() => props.onNumberChange?.(readNumber(text, locale().lang).value));
        }
      },
    },
    "",
  );
  const editor = createEditor({
    text: createStrictMemo(() => readText(value())),
    multiline,
    maxLength: () => settings().maxLength,
    onChange: setValue,
  });
  finishAtEnd(props, () => {
    const edit = editor.shown();
    const text = edit.unsettled && editor.fit(edit).text;
    return text === undefined ? text : () => setValue(text);
  });
  const isAuto = () => type() === "text" && (props.dir ?? "auto") === "auto";
  const rightToLeft = createMemo(() => {
    const around = locale().direction === "rtl";
    return isAuto() ? startsRightToLeft(editor.shown().text, around) : around && !INPUT_MODES[type()];
  });
  const [focused, setFocused] = createSignal(false);
  const drawn = createMemo(() => (type() === "password" ? mask(editor.shown()) : editor.shown()));
  const viewport = createViewport({
    edit: drawn,
    focused,
    multiline,
    mostLines: () => settings().lines,
    rightToLeft,
    isAuto,
  });
  const multiTap = createMultiTap(editor, { type, multiline, alphabet: () => settings().alphabet });

  const numberError = () =>
    type() === "number" ? complaintAbout(editor.settled().text, locale().lang, word) : undefined;
  // Half a number is no mistake while it is being typed.
  const [refused, setRefused] = createSignal<string>();
  const error = () =>
    props.error || (!self().focused || refused() === editor.settled().text ? numberError() : undefined);

  function onSelect(repeat: boolean): boolean {
    if (!props.onSubmit && !multiline()) return false;
    if (repeat) return true;
    const settled = editor.settled();
    if (numberError()) setRefused(settled.text);
    else if (props.onSubmit) guard(() => props.onSubmit?.(settled.text));
    else editor.commit(insert(settled, "\n"));
    return true;
  }

  const selectOpensEditor = () =>
    platform === "cloud-phone" &&
    hasTextInput &&
    !settings().forcesMultiTap &&
    !(props.onSubmit && editor.shown().text);

  const keys = createKeys({
    editor,
    multiTap,
    hasTextInput,
    selectOpensEditor,
    forcesMultiTap: () => settings().forcesMultiTap,
    rightToLeft,
    isPhone: () => type() === "tel",
    offsetTowards(key) {
      const offset = viewport.move(key);
      // A password is drawn as one bullet for each grapheme.
      return offset && type() === "password" ? graphemeBoundaries(editor.settled().text)[offset] : offset;
    },
    onSelect,
  });

  function onEdit({ text, anchor, caret, composing }: ResponderEvent<"text-edit">): void {
    const edit = { text, anchor, caret };
    keys.onHostEdit();
    if (composing) editor.draft({ ...edit, unsettled: composedSpan(edit, composing) });
    else editor.commit(edit);
  }

  function onHostSelect(event: ResponderEvent<"text-select">): void {
    multiTap.settle();
    editor.select(event);
  }

  function textInput(): ResponderProps["textInput"] {
    const { text, anchor, caret } = editor.shown();
    return {
      text,
      anchor,
      caret,
      kind: multiline() ? "multiline" : type() === "password" ? "password" : undefined,
      inputMode: settings().forcesMultiTap ? "none" : INPUT_MODES[type()],
      placeholder: props.placeholder,
      keysFor: multiTap.keysFor,
      direction: rightToLeft() ? "rtl" : "ltr",
    };
  }

  function selectLabel(): string | undefined {
    if (selectOpensEditor()) return undefined;
    if (props.onSubmit) return word("editboxDone");
    return multiline() ? word("editboxNewLine") : undefined;
  }

  const modeName = () => self().focused && keys.usesMultiTap() && multiTap.modeName();
  // Beside the text it would take a column from every line.
  const modeIsAbove = () => multiline() && Boolean(props.label);

  return (
    <Responder
      component="Editbox"
      focusable
      selectLabel={selectLabel()}
      rest={props}
      ref={setSelf}
      textInput={textInput()}
      aria={{ invalid: error() ? true : undefined, description: error() }}
    >
      <Handler<KeyEvent["type"]> builtIn events={KEY_EVENTS} onEvent={keys.handle} />
      <Handler builtIn events="text-edit" onEvent={onEdit} />
      <Handler builtIn events="text-select" onEvent={onHostSelect} />
      {/* Ahead of the author's handlers, which may read the text. */}
      <Handler before events={["blur", "settle"]} onEvent={keys.onBlur} />
      <Handler
        before
        events={["focus", "blur"]}
        onEvent={(event) => void setFocused(event.type === "focus")}
      />
      <Field caption={props.label} error={error()}>
        <TextView
          viewport={viewport}
          multiline={multiline()}
          rightToLeft={rightToLeft()}
          placeholder={props.placeholder}
        />
        <Show when={!modeIsAbove() && modeName()}>{(name) => <ModeBadge name={name()} />}</Show>
      </Field>
      <Show when={modeIsAbove() && modeName()}>{(name) => <ModeBadge name={name()} above />}</Show>
      <Show when={multiTap.choosing()}>
        {(choosing) => (
          <ChoiceStrip
            choosing={choosing()}
            rightToLeft={rightToLeft()}
            letterBefore={editor.settled().text.charAt(editor.settled().caret - 1)}
          />
        )}
      </Show>
    </Responder>
  );
}
