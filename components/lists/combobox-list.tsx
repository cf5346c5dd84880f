import { Show, type JSX } from "solid-js";
import { Label, Responder, useTheme, useWords } from "../../src/index.js";
import { DialogFrame } from "../windows/dialogs/dialog-frame.js";
import { CHECK } from "../media/icons/glyphs.js";
import { Icon } from "../media/icons/icon.js";
import { optionAria } from "./list-kind.js";
import { checkOption, labelOf, valueOf, type ComboboxOption } from "./options.js";
import { createWindowedList } from "./windowed-list.js";
import { LIST_WORDS } from "./words.js";

export interface ComboboxListProps<Value> {
  title: string | undefined;
  options: readonly ComboboxOption<Value>[];
  value: Value | undefined;
  onSelect: (value: Value) => void;
  onClose: () => void;
}

/** More than any screen shows; the pop-up then shrinks to the screen. */
const MOST_ROWS = 40;

function Options<Value>(props: ComboboxListProps<Value>): JSX.Element {
  const theme = useTheme();
  const word = useWords(LIST_WORDS);
  const isChosen = (option: ComboboxOption<Value>) => valueOf(option) === props.value;
  const list = {
    getKey: valueOf<Value>,
    getText: labelOf<Value>,
    shrink: true,
    onSelect: (option: ComboboxOption<Value>) => props.onSelect(valueOf(option)),
    get label() {
      return props.title;
    },
    get items() {
      return props.options;
    },
    get defaultValue() {
      return props.value;
    },
    get height() {
      return Math.min(props.options.length, MOST_ROWS) * theme().sizes.row || undefined;
    },
    get empty() {
      return word("comboboxEmpty");
    },
  };
  return createWindowedList<ComboboxOption<Value>, Value>(
    {
      component: "Combobox",
      role: "listbox",
      rowRole: "option",
      alwaysJumps: true,
      rowAria: (index, count, option) => ({ ...optionAria(index, count), checked: isChosen(option) }),
      row: (option, row) => (
        <Responder part direction="row" align="center" gap={theme().sizes.space}>
          <Label part grow marquee="focused">
            {labelOf(checkOption(option, row.index))}
          </Label>
          <Show when={isChosen(option)}>
            <Icon icon={CHECK} color="accent" />
          </Show>
        </Responder>
      ),
    },
    list,
  );
}

/** The pop-up in which a Combobox's option is chosen. */
export function ComboboxList<Value>(props: ComboboxListProps<Value>): JSX.Element {
  const theme = useTheme();
  return (
    <DialogFrame
      component="Combobox"
      label={props.title}
      padding={theme().sizes.space}
      gap={theme().sizes.space / 2}
      bevel="raised"
      dialog={props}
    >
      <Show when={props.title}>
        <Label part aria={{ hidden: true }} lines={1} bold padding={{ horizontal: theme().sizes.space }}>
          {props.title}
        </Label>
      </Show>
      <Options {...props} />
    </DialogFrame>
  );
}
