import { createMemo, type Accessor, type JSX } from "solid-js";
import {
  createResponderRef,
  Responder,
  type AppliedTheme,
  type ResponderProps,
  type ResponderRef,
} from "../../src/index.js";
import { TALLEST_LINE } from "../behaviours/min-height.js";
import { DISABLED, FOCUSED } from "../behaviours/looks.js";
import type { RowState } from "./list-props.js";

/** What a list tells each of its rows. */
export interface RowContext<Item> {
  readonly theme: Accessor<AppliedTheme>;
  readonly role: string;
  /** Whether a row has the usual padding, and the pill that shows focus. */
  readonly highlight: () => boolean;
  readonly isDisabled: (item: Item) => boolean;
  readonly isCurrent: (index: number) => boolean;
  readonly isSelected: (item: Item) => boolean;
  readonly aria: (item: Item, index: number) => ResponderProps["aria"];
  readonly selectLabel: (item: Item) => string | undefined;
  readonly onCreate: (row: ResponderRef, item: Accessor<Item>, index: Accessor<number>) => void;
  readonly onFocus: (row: ResponderRef, index: number) => void;
  readonly onSelect: (item: Item, isRepeat: boolean) => boolean;
  readonly render: (item: Item, row: RowState) => JSX.Element;
}

const FOCUSED_BUT_DISABLED = { borderColor: "accent", borderWidth: 2 };
const SELECTED = { background: "control" };

/** The look that all of a list's rows share. */
export function createRowLook(
  list: Pick<RowContext<unknown>, "theme" | "highlight">,
): Accessor<ResponderProps> {
  const look = createMemo((): ResponderProps => {
    if (!list.highlight()) return {};
    const { row, font, space, radius } = list.theme().sizes;
    // So that one line of any script is no higher than a MenuItem.
    const inset = Math.floor((row - Math.ceil(font * TALLEST_LINE)) / 2);
    const padding = { horizontal: space, vertical: inset };
    return { minHeight: row, padding, radius, focusedStyle: FOCUSED, selectedStyle: SELECTED };
  });
  return look;
}

/** One row of a windowed list, around content that is rendered anew when its item is replaced. */
export function createListRow<Item>(
  list: RowContext<Item>,
  look: Accessor<ResponderProps>,
  item: Accessor<Item>,
  index: Accessor<number>,
): JSX.Element {
  const [self, setSelf] = createResponderRef({ ref: (row) => list.onCreate(row, item, index) });
  // In one bit, a frame would cover the text, and there is no pale colour.
  const isStruck = () => list.theme().monochrome && list.isDisabled(item());
  // Written in the JSX, each of these conditions would become a new memo whenever the row's props are read.
  const isSkipped = () => list.isDisabled(item()) && !list.isCurrent(index());
  const focusedStyle = () =>
    list.isDisabled(item()) && !isStruck() ? FOCUSED_BUT_DISABLED : look().focusedStyle;
  const state: RowState = {
    get index() {
      return index();
    },
    get focused() {
      return self().focused;
    },
    get selected() {
      return list.isSelected(item());
    },
    get mutedColor() {
      const { colors, monochrome } = list.theme();
      if (list.isDisabled(item()) && !monochrome) return colors.disabledText;
      if (list.highlight() && self().focused) return colors.onAccent;
      return self().enabled ? colors.mutedText : colors.disabledText;
    },
  };

  return (
    <Responder
      ref={setSelf}
      component="ListRow"
      role={list.role}
      aria={list.aria(item(), index())}
      focusable
      disabled={isSkipped()}
      selected={state.selected}
      selectLabel={list.selectLabel(item())}
      minHeight={look().minHeight}
      padding={look().padding}
      radius={look().radius}
      focusedStyle={focusedStyle()}
      strikethrough={isStruck() || undefined}
      selectedStyle={look().selectedStyle}
      justify="center"
      marquee="focused"
      color={list.isDisabled(item()) ? "disabledText" : "text"}
      disabledStyle={DISABLED}
      onFocus={() => list.onFocus(self(), index())}
      keys={/* @once */ { select: ({ repeat }) => list.onSelect(item(), repeat) }}
    >
      {list.render(item(), state)}
    </Responder>
  );
}
