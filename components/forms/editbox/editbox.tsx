import { createMemo, createSignal, Show, type JSX } from "solid-js";
import {
  createStrictMemo,
  graphemeBoundaries,
  Handler,
  Responder,
  Softkey,
  startsRightToLeft,
  useApplication,
  useLocale,
  useWords,
  type KeyEvent,
  type ResponderEvent,
  type ResponderProps,
} from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import type { FieldProps } from "../../behaviours/field.js";
import { commitOnDispose } from "../../behaviours/commit-on-dispose.js";
import { splitBoxProps } from "../box-props.js";
import { captionOf, Field } from "../field.js";
import { ChoiceStrip } from "./choice-strip.js";
import { INPUT_MODES, readSettings, type EditboxProps } from "./editbox-props.js";
import { createEditor } from "./editor.js";
import { composedSpan, insert } from "./edits.js";
import { createKeys, KEY_EVENTS } from "./keys.js";
import { mask } from "./mask.js";
import { ModeBadge } from "./mode-badge.js";
import type { EditboxType } from "./modes.js";
import { createMultiTap } from "./multi-tap.js";
import { decimalSignOf } from "./numbers.js";
import { createTextValue } from "./text-value.js";
import { TextView } from "./text-view.js";
import { createViewport } from "./viewport.js";
import { EDITBOX_WORDS } from "./words.js";

/** A text input. It uses the system's input method where there is one, and multi-tap elsewhere. */
export function Editbox<Type extends EditboxType = "text">(given: EditboxProps<Type>): JSX.Element {
  const props = given as EditboxProps & FieldProps<unknown>;
  const { guard } = useComponent("Editbox");
  const { hasTextInput, platform, navigation } = useApplication();
  const locale = useLocale(props);
  const word = useWords(EDITBOX_WORDS);
  const settings = createStrictMemo(() => readSettings(props));
  const type = () => settings().type;
  const multiline = () => settings().multiline;

  const { text, numberError, field } = createTextValue(props, type);
  const { self, change: setValue } = field;
  const editor = createEditor({
    text,
    multiline,
    maxLength: () => settings().maxLength,
    onChange: setValue,
  });
  commitOnDispose(props, () => {
    const edit = editor.shown();
    const text = edit.unsettled && editor.fit(edit).text;
    return text === undefined ? text : () => setValue(text);
  });
  const hasAutoDirection = () => type() === "text" && (locale().dir ?? "auto") === "auto";
  const rightToLeft = createMemo(() => {
    const around = locale().direction === "rtl";
    return hasAutoDirection()
      ? startsRightToLeft(editor.shown().text, around)
      : around && !INPUT_MODES[type()];
  });
  const [focused, setFocused] = createSignal(false);
  const drawn = createMemo(() => (type() === "password" ? mask(editor.shown()) : editor.shown()));
  const viewport = createViewport({
    edit: drawn,
    focused,
    multiline,
    maxLines: () => settings().lines,
    rightToLeft,
    hasAutoDirection,
  });
  const multiTap = createMultiTap(editor, { type, multiline, alphabet: () => settings().alphabet });

  // A partly typed number shows no error until the user leaves the field or tries to submit it.
  const [refused, setRefused] = createSignal<string>();
  const error = () => field.error() || (!self().focused || refused() === text() ? numberError() : undefined);

  function onSelect(repeat: boolean): boolean {
    if (!props.onSubmit && !multiline()) return false;
    if (repeat) return true;
    const settled = editor.settled();
    if (numberError()) setRefused(settled.text);
    else if (props.onSubmit) guard(() => props.onSubmit?.(settled.text));
    else editor.commit(insert(settled, "\n"));
    return true;
  }

  const selectOpensEditor = () => platform === "cloud-phone" && hasTextInput && !settings().forcesMultiTap;

  const keys = createKeys({
    editor,
    multiTap,
    hasTextInput,
    selectOpensEditor,
    forcesMultiTap: () => settings().forcesMultiTap,
    rightToLeft,
    isPhone: () => type() === "tel",
    offsetTowards: (key) => inText(viewport.move(key)),
    onSelect,
  });

  function onEdit({ text, anchor, caret, composing }: ResponderEvent<"text-edit">): void {
    // KaiOS's mode for digits has no other way to a decimal sign or a minus.
    const hasSigns = platform === "kaios" && type() === "number";
    const typed = hasSigns ? text.replace(/\*/g, decimalSignOf(locale().lang)).replace(/#/g, "-") : text;
    const edit = { text: typed, anchor, caret };
    keys.onHostEdit();
    if (composing) editor.draft({ ...edit, unsettled: composedSpan(edit, composing) });
    else editor.commit(edit);
  }

  function onHostSelect(event: ResponderEvent<"text-select">): void {
    multiTap.settle();
    editor.select(event);
  }

  /** Converts an offset in the drawn text to one in the real text. A password has one bullet for each grapheme. */
  const inText = (offset: number | undefined) =>
    offset && type() === "password" ? graphemeBoundaries(editor.settled().text)[offset] : offset;

  function placeCaret(x: number, y: number): void {
    multiTap.settle();
    keys.onHostEdit();
    const caret = inText(viewport.offsetAt(x, y));
    if (caret !== undefined) editor.select({ anchor: caret, caret });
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
      letters: multiTap.letters,
      direction: rightToLeft() ? "rtl" : "ltr",
    };
  }

  function selectLabel(): string | undefined {
    if (props.selectLabel !== undefined) return props.selectLabel;
    if (props.onSubmit) return word("editboxDone");
    return multiline() ? word("editboxNewLine") : undefined;
  }

  const centerKey = {
    get selectLabel() {
      return selectOpensEditor() ? "" : selectLabel();
    },
  };

  const [box, rest] = splitBoxProps(props);
  const modeName = () =>
    self().focused && navigation !== "linear" && keys.usesMultiTap() && multiTap.modeName();
  // In a multiline field the mode's name goes above the box, since beside the text it would narrow every line.
  const modeIsAbove = () => multiline() && Boolean(captionOf(props));

  return (
    <Responder
      component="Editbox"
      focusable
      rest={[rest, centerKey]}
      ref={field.ref}
      textInput={textInput()}
      aria={{ ...field.aria(), invalid: error() ? true : undefined, description: error() }}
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
      <Show when={selectOpensEditor() && props.onSubmit && self().focused && editor.shown().text}>
        <Softkey slot="options" onPress={() => onSelect(false)}>
          {selectLabel()}
        </Softkey>
      </Show>
      <Field caption={captionOf(props)} box={box} error={error()}>
        <TextView
          viewport={viewport}
          multiline={multiline()}
          rightToLeft={rightToLeft()}
          placeholder={props.placeholder}
          onPoint={placeCaret}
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
