import { Index, type JSX } from "solid-js";
import {
  createStrictMemo,
  Handler,
  Responder,
  toAsciiDigits,
  useApplication,
  useWords,
  type ControlProps,
  type KeyEvent,
  type TextInput,
} from "../../../src/index.js";
import { createClearGuard } from "../../behaviours/clear-guard.js";
import { useComponent } from "../../behaviours/component.js";
import { createControlled, type ValueProps } from "../../behaviours/controlled.js";
import { createField, type FieldProps } from "../../behaviours/field.js";
import { DISABLED } from "../../behaviours/looks.js";
import { splitBoxProps } from "../box-props.js";
import { captionOf, errorBorder, FieldCaption, FieldError } from "../field.js";
import { PIN_WORDS } from "./words.js";

export interface PinFieldProps extends ControlProps, ValueProps<string>, FieldProps<string> {
  /** The number of digits, from 1 to 12. Default: 4. */
  length?: number;
  /** Shows dots instead of the digits. Default: false. */
  secret?: boolean;
  /** Hides the caption above the field. Screen readers and tests still get `label`. Default: false. */
  hideLabel?: boolean;
  /** Called with all the digits when the user enters the last one. */
  onComplete?: (digits: string) => unknown;
}

const LONGEST = 12;

const digitsIn = (text: string) => toAsciiDigits(text).replace(/\D/g, "");

/** A PIN or a code, with a box for each digit. */
export function PinField(props: PinFieldProps): JSX.Element {
  const { theme, guard } = useComponent("PinField");
  const { platform } = useApplication();
  const word = useWords(PIN_WORDS);
  const length = createStrictMemo(() => {
    const given = props.length ?? 4;
    if (Number.isInteger(given) && given >= 1 && given <= LONGEST) return given;
    throw new Error(`<PinField> got length={${given}}. Give a whole number from 1 to ${LONGEST}.`);
  });
  const state = createControlled(props, "");
  const digits = createStrictMemo(() => {
    const given = (state[0]() as unknown) ?? "";
    // The message leaves the value out, as it may be a secret.
    if (typeof given !== "string")
      throw new Error(`<PinField> got a value of the type ${typeof given}. Give a string.`);
    return digitsIn(given).slice(0, length());
  });
  const isPartial = () => digits() !== "" && digits().length < length();
  const field = createField(props, {
    state,
    value: digits,
    ownError: () => (isPartial() ? word("pinIncomplete").replace("{length}", String(length())) : undefined),
  });
  const clearGuard = createClearGuard();

  function enter(text: string): void {
    const next = digitsIn(text).slice(0, length());
    if (next === digits()) return;
    field.change(next);
    if (next.length === length()) guard(() => props.onComplete?.(next));
  }

  function onKey({ type, key, repeat, hostKey }: KeyEvent): unknown {
    if (key === "clear") {
      if (type === "key-hold") enter("");
      if (type !== "key") return false;
      if (!digits()) return clearGuard.keeps() || repeat;
      enter(digits().slice(0, -1));
      return clearGuard.onDelete();
    }
    if (type === "key" && /^\d$/.test(key) && !repeat) enter(digits() + key);
    // A keyboard's other characters, such as the digits of another script, come by way of the input.
    return key.length === 1 || (hostKey?.length === 1 && "text-input");
  }

  const textInput = (): TextInput => ({
    text: digits(),
    anchor: digits().length,
    caret: digits().length,
    kind: props.secret ? "password" : undefined,
    // Cloud Phone would open its own editor over the boxes.
    inputMode: platform === "cloud-phone" ? "none" : "numeric",
    direction: "ltr",
    keysFor: (character) => (/^\d$/.test(character) ? [character] : undefined),
  });

  const isNext = (index: number) => field.self().focused && index === Math.min(digits().length, length() - 1);
  const edge = (index: number) =>
    field.error() ? "danger" : isNext(index) ? "accent" : field.self().enabled ? "outline" : "divider";
  const gap = () => theme().sizes.space * (length() > 6 ? 0.25 : 0.75);
  const [box, rest] = splitBoxProps(props);
  /** The box that takes the next digit must stand out, whatever colour the author gave the borders. */
  const nextBorder = (index: number) => ({
    get borderColor() {
      return isNext(index) ? "accent" : undefined;
    },
  });

  return (
    <Responder
      component="PinField"
      focusable
      gap={2}
      color="text"
      disabledStyle={DISABLED}
      rest={rest}
      ref={field.ref}
      textInput={textInput()}
      aria={field.aria()}
    >
      <Handler<KeyEvent["type"]> builtIn events={["key", "key-hold"]} onEvent={onKey} />
      <Handler builtIn events="text-edit" onEvent={({ text }) => enter(text)} />
      <FieldCaption text={captionOf(props)} invalid={Boolean(field.error())} />
      <Responder part dir="ltr" aria={{ hidden: true }} direction="row" justify="center" gap={gap()}>
        <Index each={Array.from({ length: length() }, (_, index) => digits().charAt(index))}>
          {(digit, index) => (
            <Responder
              part
              grow
              width={0}
              maxWidth={theme().sizes.row * 1.5}
              minHeight={theme().sizes.row * (theme().monochrome ? 1.4 : 1.2)}
              lines={1}
              justify="center"
              textAlign="center"
              bold
              fontSize={length() > 6 || theme().monochrome ? undefined : theme().sizes.titleFont * 1.2}
              radius={theme().sizes.radius}
              bevel="sunken"
              background="field"
              borderColor={edge(index)}
              borderWidth={isNext(index) ? 2 : 1}
              disabledStyle={DISABLED}
              rest={box && [box, nextBorder(index), errorBorder(field.error)]}
            >
              {props.secret && digit() ? "•" : digit()}
            </Responder>
          )}
        </Index>
      </Responder>
      <FieldError text={field.error()} />
    </Responder>
  );
}
