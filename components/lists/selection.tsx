import { createMemo, type JSX } from "solid-js";
import { Responder, useTheme } from "../../src/index.js";
import { createControlledWhen } from "../behaviours/controlled.js";
import { BOX, inksOf } from "../forms/toggles/marks.js";
import { checkArray } from "../behaviours/check-props.js";
import type { RowState } from "./list-props.js";
import { rawOf, trackItems } from "./source.js";

export interface SelectionProps<ItemKey> {
  /** The keys of the selected items. Passing an array turns on multi-select, in which select toggles the focused row. Default: its own state. */
  selection?: readonly ItemKey[];
  /** The initially selected keys, when you do not pass `selection`. It also turns on multi-select. Default: none. */
  defaultSelection?: readonly ItemKey[];
  /** Called with all the selected keys when the user toggles a row. */
  onSelectionChange?: (keys: ItemKey[]) => unknown;
}

export interface Selection {
  /** Whether the list lets several be chosen at present. */
  readonly isOn: () => boolean;
  readonly has: (key: unknown) => boolean;
  readonly toggle: (key: unknown) => void;
}

export function createSelection<ItemKey>(props: SelectionProps<ItemKey>): Selection {
  const isGiven = () => "selection" in props;
  const [keys, change] = createControlledWhen<readonly ItemKey[]>(
    isGiven,
    {
      get value() {
        return props.selection;
      },
      get defaultValue() {
        return props.defaultSelection;
      },
      onChange: (next) => props.onSelectionChange?.(next as ItemKey[]),
    },
    [],
  );
  const chosen = createMemo(() => {
    checkArray("ListBox", "selection", keys());
    return new Set<unknown>(trackItems(keys()).map(rawOf));
  });
  const has = (key: unknown) => chosen().has(rawOf(key));
  return {
    isOn: () => Boolean(isGiven() ? props.selection : (props.defaultSelection ?? props.onSelectionChange)),
    has,
    toggle: (key) =>
      change(has(key) ? keys().filter((each) => rawOf(each) !== rawOf(key)) : [...keys(), key as ItemKey]),
  };
}

/** The box that shows whether a row is chosen. In a grid it lies over the corner of its cell. */
export function SelectionMark(props: { row: RowState; onAccent: boolean; inCorner: boolean }): JSX.Element {
  const theme = useTheme();
  return (
    <Responder
      part
      x={props.inCorner ? 2 : undefined}
      y={props.inCorner ? 2 : undefined}
      width={theme().sizes.icon}
      height={theme().sizes.icon}
      onRender={({ graphics, width, height }) => {
        const checked = props.row.selected;
        const inks = inksOf(graphics, theme(), {
          checked,
          isPlain: props.onAccent || Boolean(theme().monochrome),
        });
        BOX.draw(graphics, width, height, { checked, ...inks, theme: theme(), rightToLeft: false });
      }}
    />
  );
}
