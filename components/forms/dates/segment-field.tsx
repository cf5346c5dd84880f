import { createEffect, createMemo, For, on, Show, type JSX } from "solid-js";
import {
  Handler,
  Label,
  provideLocale as InLocale,
  Responder,
  Softkey,
  useApplication,
  useLocale,
  useWords,
  type AppliedLocale,
  type ControlProps,
  type KeyEvent,
} from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { createField, type FieldOptions, type FieldProps } from "../../behaviours/field.js";
import { commitOnDispose } from "../../behaviours/commit-on-dispose.js";
import { splitBoxProps } from "../box-props.js";
import { captionOf, Field } from "../field.js";
import { stroked } from "../../media/icons/glyphs.js";
import { Icon } from "../../media/icons/icon.js";
import { createReveal } from "./reveal.js";
import { SegmentBox } from "./segment-box.js";
import { createSegmentEditor, type Notation, type SegmentModel } from "./segment-editor.js";
import { ACTION_KEYS, createSegmentKeys, TYPING_KEYS } from "./segment-keys.js";
import { flipPeriod, numbersOf, type Segment, type Texts } from "./segments.js";
import { DATE_WORDS } from "./words.js";

export interface SegmentFieldProps extends ControlProps {
  /** The field's caption, shown above it. It is also the accessible name. Default: none. */
  label?: string;
  /** Hides the caption above the field. Screen readers and tests still get `label`. Default: false. */
  hideLabel?: boolean;
}

const RIGHT_TO_LEFT_MARK = "\u200f";
const UP_AND_DOWN = /* @__PURE__ */ stroked("M7 9l5-5 5 5M7 15l5 5 5-5");

const periodIn = (texts: Texts, { periods }: Notation) => periods?.names[texts.period === "1" ? 1 : 0];

/** A value as the field would show it, for a message. */
function formatValue(value: string, notation: Notation): string {
  const texts = notation.write(value);
  const numbers = numbersOf(notation.segments).map(({ name }) => texts[name]);
  const separator = (notation.mirrored ? RIGHT_TO_LEFT_MARK : "") + notation.separator;
  const parts = [numbers.join(separator), periodIn(texts, notation) ?? ""];
  return (notation.periods?.first ? parts.reverse() : parts).join(" ").trim();
}

/** What DateField and TimeField have in common: all but the notation and the kind of value. */
export function createSegmentField<Value>(
  component: string,
  options: FieldOptions<Value, Value> & { modelWith: (change: (value: Value) => void) => SegmentModel },
  props: SegmentFieldProps & FieldProps<Value> & { value?: unknown },
): JSX.Element {
  useComponent(component);
  const locale = useLocale(props);
  const hasClearKey = useApplication().platform !== "cloud-phone";
  const word = useWords(DATE_WORDS);
  const state = createField(props, { ...options, ownError: () => ownError(), focus: () => input.retype() });
  const { self } = state;
  const model = options.modelWith(state.change);
  const { notation } = model;
  const editor = createSegmentEditor(model);
  const input = createSegmentKeys(self, editor, notation);
  commitOnDispose(props, () => {
    const value = editor.finishedValue();
    return value === undefined ? value : () => model.change(value);
  });
  const period = () => notation().segments.find(({ name }) => name === "period");
  const numbersLocale = createMemo((): AppliedLocale => ({
    ...locale(),
    direction: notation().mirrored ? locale().direction : "ltr",
  }));

  function ownError(): string | undefined {
    const { problem, limit } = editor.reading();
    return problem && word(problem).replace("{limit}", limit ? formatValue(limit, notation()) : "");
  }

  function error(): string | undefined {
    const isBeingTyped =
      self().focused && (editor.entry().typing || editor.reading().problem === "dateIncomplete");
    return state.error() || (isBeingTyped ? undefined : ownError());
  }

  function selectLabel(): string | undefined {
    if (input.adjusting()) return word("dateDone");
    const entry = editor.entry();
    return entry.at === "period" ? periodIn(flipPeriod(entry).texts, notation()) : word("dateAdjust");
  }

  const box = (segment: Segment) => (
    <SegmentBox
      segment={segment}
      texts={editor.entry().texts}
      text={segment.name === "period" ? periodIn(editor.entry().texts, notation()) : undefined}
      invalid={Boolean(error())}
      ref={(ref) => input.register(segment.name, ref)}
      onFocus={() => input.onSegmentFocus(segment.name)}
    />
  );
  const numbers = () => (
    <Responder part direction="row" align="center">
      <For each={numbersOf(notation().segments)}>
        {(segment, index) => (
          <>
            <Label part aria={{ hidden: true }} hidden={index() === 0}>
              {notation().separator}
            </Label>
            {box(segment)}
          </>
        )}
      </For>
    </Responder>
  );

  const [boxStyles, rest] = splitBoxProps(props);
  const field = (
    <Responder
      component={component}
      role="group"
      aria={{ description: error() }}
      selectLabel={selectLabel()}
      rest={rest}
      ref={state.ref}
      keys={input.keys}
    >
      <Handler<KeyEvent["type"]>
        builtIn
        events={["key-press", "key", "key-hold", "key-tap", "key-release"]}
        keys={TYPING_KEYS}
        onEvent={input.onTypingKey}
      />
      <Handler before events="key-press" keys={ACTION_KEYS} onEvent={input.onActionKey} />
      <Handler builtIn events="character" onEvent={({ text }) => input.onCharacter(text)} />
      <Handler before events="settle" onEvent={input.onActionKey} />
      <Handler builtIn events="focus" onEvent={input.onFocus} />
      {/* Ahead of the author's handlers, which may read the value. */}
      <Handler before events="blur" onEvent={input.onBlur} />
      <Show when={!hasClearKey && self().focused && input.hasDigits()}>
        {/* While a segment is adjusted it has the key, even if the window has put another there. */}
        <Softkey slot="options" fallback={!input.adjusting()} onPress={input.empty}>
          {word("dateClear")}
        </Softkey>
      </Show>
      <Field caption={captionOf(props)} box={boxStyles} error={error()}>
        <Show when={notation().periods?.first && period()} keyed>
          {box}
        </Show>
        <InLocale locale={numbersLocale()}>{numbers()}</InLocale>
        <Show when={!notation().periods?.first && period()} keyed>
          {box}
        </Show>
        <Show when={input.adjusting()}>
          <Responder part grow align="end">
            <Icon icon={UP_AND_DOWN} color="accent" />
          </Responder>
        </Show>
      </Field>
    </Responder>
  );
  const shownError = createMemo(error);
  const reveal = createReveal(self);
  createEffect(on([() => self().focused, shownError], ([focused]) => focused && reveal()));
  return field;
}
