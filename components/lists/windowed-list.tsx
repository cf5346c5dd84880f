import { createMemo, For, Show, splitProps, type Accessor, type JSX } from "solid-js";
import { createResponderRef, Responder, useWords, type ResponderProps } from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import { createCursor } from "./cursor.js";
import { EmptyState } from "./empty-state.js";
import { watchEnd } from "./end-reached.js";
import { createLeastHeight, DECENT_ROWS } from "../behaviours/least-height.js";
import { createListKeys } from "./list-keys.js";
import type { ListProps, RowState } from "./list-props.js";
import { ListRow } from "./list-row.js";
import { ScrollThumb } from "./scroll-thumb.js";
import { createView } from "./view.js";
import { LIST_WORDS } from "./words.js";

type Aria = ResponderProps["aria"];

/** What tells one kind of windowed list from another. */
export interface ListKind<Item> {
  component: string;
  role: string;
  aria?: (count: number) => Aria;
  rowRole: string;
  rowAria: (index: number, count: number, item: Item) => Aria;
  /** Stays above the rows, which leave `gutter` pixels free at their end. */
  header?: (gutter: Accessor<number>) => JSX.Element;
  row: (item: Item, row: RowState) => JSX.Element;
}

export const optionAria = (index: number, count: number): Aria => ({ posinset: index + 1, setsize: count });

/** A list of which only the rows in view exist. */
export function createWindowedList<Item, ItemKey>(
  kind: ListKind<Item>,
  props: ListProps<Item, ItemKey>,
): JSX.Element {
  const { theme, guard } = useComponent(kind.component);
  const word = useWords(LIST_WORDS);
  const [, outer] = splitProps(props, ["label", "gap"]);
  const [viewport, setViewport] = createResponderRef();
  const cursor = createCursor(kind.component, props, guard);
  const view = createView(props, cursor, viewport);
  const keys = createListKeys(props, cursor, view, viewport);
  watchEnd(view.settled, () => guard(() => props.onEndReached?.()));

  const count = createMemo(() => cursor.source().count);
  const naturalHeight = createMemo(() => Math.min(count(), DECENT_ROWS) * theme().sizes.row);
  const contentSize = createMemo(() => {
    const height = naturalHeight();
    return { widthWithin: () => 0, heightAt: () => height };
  });
  const fills = () => props.height === undefined;
  const headerHeight = () => (kind.header ? theme().sizes.row : 0);
  const [leastHeight, WatchWindow] = createLeastHeight(
    () => Math.min(headerHeight() + naturalHeight(), props.maxHeight ?? Infinity),
    () => headerHeight() + theme().sizes.row,
  );

  return (
    <Responder
      component={kind.component}
      grow={fills()}
      shrink={fills()}
      minHeight={fills() ? leastHeight() : undefined}
      {...outer}
    >
      <WatchWindow />
      <Responder
        part
        role={kind.role}
        label={props.label}
        aria={kind.aria?.(count())}
        // It holds focus for the moment in which the rows do not exist yet.
        focusable={count() > 0}
        grow={count() > 0}
        keys={keys}
      >
        {kind.header?.(view.gutter)}
        <Responder ref={setViewport} component="Rows" grow contentSize={contentSize()}>
          <For each={view.slots()}>
            {(slot) => (
              <ListRow
                slot={slot}
                width={view.rowWidth()}
                role={kind.rowRole}
                aria={kind.rowAria(slot.index, count(), slot.item)}
                onEnter={() => slot.index < count() && cursor.moveTo(slot.index)}
                onSelect={props.onSelect}
                render={kind.row}
              />
            )}
          </For>
          <Show when={view.settled()?.shares}>
            {(shares) => (
              <ScrollThumb
                shares={shares()}
                track={view.settled()?.height ?? 0}
                end={view.rowWidth() + view.gutter()}
              />
            )}
          </Show>
        </Responder>
      </Responder>
      <Show when={count() === 0}>
        <EmptyState>{props.empty ?? word("listEmpty")}</EmptyState>
      </Show>
    </Responder>
  );
}
