import { createMemo, createRenderEffect, type JSX } from "solid-js";
import { CORE_WORDS, createResponderRef, Responder, useWords, type ResponderProps } from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import { DISABLED, FOCUSED } from "../behaviours/looks.js";
import { TALLEST_LINE } from "../behaviours/least-height.js";
import type { RowState } from "./list-props.js";
import type { Slot } from "./slots.js";

export interface ListRowProps<Item> {
  slot: Slot<Item>;
  width: number;
  role: string;
  aria: ResponderProps["aria"];
  /** Focus came to it from outside the list's own keys, as with a click. */
  onEnter: () => void;
  onSelect: ((item: Item) => unknown) | undefined;
  render: (item: Item, row: RowState) => JSX.Element;
}

/** One row of a windowed list: the focus pill, around content that is rendered anew when its item is replaced. */
export function ListRow<Item>(props: ListRowProps<Item>): JSX.Element {
  const { theme, once } = useComponent("ListRow");
  const word = useWords(CORE_WORDS);
  // eslint-disable-next-line solid/reactivity -- a row keeps its slot
  const { slot } = props;
  const [self, setSelf] = createResponderRef({ ref: (row) => (slot.row = row) });
  const select = once(() => props.onSelect?.(slot.item));
  const selectLabel = () => props.onSelect && word("select");

  // So that one line of any script is no higher than a MenuItem.
  const inset = () => Math.floor((theme().sizes.row - Math.ceil(theme().sizes.font * TALLEST_LINE)) / 2);

  function ink(resting: "text" | "mutedText"): string {
    const { colors } = theme();
    return self().focused ? colors.onAccent : self().enabled ? colors[resting] : colors.disabledText;
  }

  const state: RowState = {
    get index() {
      return slot.index;
    },
    get focused() {
      return self().focused;
    },
    get mutedColor() {
      return ink("mutedText");
    },
  };

  function Content(): JSX.Element {
    createRenderEffect(() => slot.current && self().preferFocus());
    const height = createMemo(() => self().bounds.height);
    slot.trackHeight = height;
    return <>{props.render(slot.item, state)}</>;
  }

  return (
    <Responder
      ref={setSelf}
      component="ListRow"
      role={props.role}
      aria={{ selected: slot.current, ...props.aria }}
      focusable
      selectLabel={selectLabel()}
      y={slot.top}
      width={props.width}
      minHeight={theme().sizes.row}
      justify="center"
      padding={{ horizontal: theme().sizes.space, vertical: inset() }}
      radius={theme().sizes.radius}
      marquee="focused"
      color="text"
      focusedStyle={FOCUSED}
      disabledStyle={DISABLED}
      onFocus={() => {
        if (!slot.current) props.onEnter();
      }}
      keys={{ select: (event) => props.onSelect && select(event) }}
    >
      <Content />
    </Responder>
  );
}
