import { createEffect, createMemo, createSignal, Show, type JSX } from "solid-js";
import {
  createResponderRef,
  createStrictMemo,
  Label,
  Responder,
  useWords,
  type ControlProps,
} from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import { createControlled, type ValueProps } from "../behaviours/controlled.js";
import { ACCENT_TEXT, DISABLED } from "../behaviours/looks.js";
import { Field } from "../forms/field.js";
import { CHEVRON_DOWN } from "../media/icons/glyphs.js";
import { Icon } from "../media/icons/icon.js";
import { ComboboxList } from "./combobox-list.js";
import { findKeys } from "./locate.js";
import { checkOptions, labelOf, valueOf, type ComboboxOption } from "./options.js";
import { rawOf, trackItems } from "./source.js";
import { LIST_WORDS } from "./words.js";

export interface ComboboxProps<Value = string> extends ControlProps, ValueProps<Value> {
  /** Strings, or objects with a `value` and a `label`. Default: none. */
  options: readonly ComboboxOption<Value>[] | undefined;
  /** Shown while the value is none of the options. Default: none. */
  placeholder?: string;
  /** Shown below it, in the colour of danger. Default: none. */
  error?: string;
}

/** A field whose value is chosen from a list that pops up. */
export function Combobox<Value = string>(props: ComboboxProps<Value>): JSX.Element {
  const { once, guard } = useComponent("Combobox");
  const word = useWords(LIST_WORDS);
  const [self, setSelf] = createResponderRef();
  const [value, change] = createControlled<Value, undefined>(props, undefined);
  const [open, setOpen] = createSignal(false);
  const options = createStrictMemo(() => checkOptions(props.options));
  let chosenAt = 0;
  const text = createMemo(() => {
    const wanted = rawOf(value());
    const all = trackItems(options());
    if (wanted === undefined || all.length === 0) return undefined;
    const keys = {
      count: all.length,
      keyAt: (index: number) => rawOf(valueOf(all[index] as ComboboxOption<Value>)),
    };
    const found = findKeys(keys, chosenAt, [wanted]).get(wanted);
    const chosen = found === undefined ? undefined : (options()[(chosenAt = found)] ?? all[found]);
    return chosen === undefined ? undefined : labelOf(chosen);
  });

  function choose(chosen: Value): void {
    setOpen(false);
    guard(() => change(chosen));
  }

  // A layer does not inherit `disabled`, and one that was hidden should not come back open.
  createEffect(() => (self().enabled && self().visible) || setOpen(false));

  return (
    <Responder
      component="Combobox"
      role="combobox"
      aria={{
        expanded: open(),
        haspopup: "listbox",
        invalid: props.error ? true : undefined,
        description: props.error ?? (text() === undefined ? props.placeholder : undefined),
      }}
      focusable
      selectLabel={word("comboboxOpen")}
      rest={props}
      ref={setSelf}
      keys={{ select: once(() => setOpen(true)) }}
    >
      <Field caption={props.label} error={props.error}>
        <Label
          part
          grow
          marquee="focused"
          aria={{ hidden: text() === undefined || undefined }}
          color={text() === undefined ? "mutedText" : undefined}
          disabledStyle={DISABLED}
        >
          {text() ?? props.placeholder}
        </Label>
        <Icon icon={CHEVRON_DOWN} color="mutedText" focusedStyle={ACCENT_TEXT} disabledStyle={DISABLED} />
      </Field>
      <Show when={open()}>
        <ComboboxList
          title={props.label ?? props.placeholder}
          options={options()}
          value={value()}
          onSelect={choose}
          onClose={() => setOpen(false)}
        />
      </Show>
    </Responder>
  );
}
