import { createMemo, createSignal, Show, splitProps, type JSX } from "solid-js";
import {
  createResponderRef,
  createStrictMemo,
  Handler,
  Responder,
  useWords,
  VirtualRows,
  type ResponderEvent,
  type ResponderRef,
  type RowView,
  type VirtualRowsRef,
} from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import { createMinHeight, FEWEST_ROWS } from "../behaviours/min-height.js";
import { GUTTER } from "../behaviours/looks.js";
import { ThumbnailsContext } from "../media/images/thumbnails.js";
import { createCursor } from "./cursor.js";
import { createEdgeWatch } from "./edges.js";
import { EmptyState } from "./empty-state.js";
import { keepListPlace } from "./keep-place.js";
import { createListKeys, type ListParts } from "./list-keys.js";
import type { ListKind } from "./list-kind.js";
import type { ListProps } from "./list-props.js";
import { toListRef } from "./list-ref.js";
import { createListRow, createRowLook } from "./list-row.js";
import { createRowContext } from "./row-context.js";
import { firstEnabled, readSource } from "./source.js";
import { createTypeAhead } from "./type-ahead.js";
import { LIST_WORDS } from "./words.js";

const OWN_PROPS = ["label", "gap", "justify", "onScroll", "ref", "direction"];

/** A list of which only the rows in view exist. */
export function createWindowedList<Item, ItemKey>(
  kind: ListKind<Item>,
  props: ListProps<Item, ItemKey>,
): JSX.Element {
  const { theme, guard } = useComponent(kind.component);
  const word = useWords(LIST_WORDS);
  const [, outer] = splitProps(props, OWN_PROPS as (keyof typeof props)[]);
  const [trackGroups, regroup] = createSignal(undefined, { equals: false });
  const source = createStrictMemo(() => (trackGroups(), readSource(kind.component, props, kind.groupBy?.())));
  const count = createMemo(() => source().count);
  const columns = () => kind.columns?.() ?? 1;
  const isRow = () => kind.isRow?.() ?? false;
  const cursor = createCursor(props, source, guard);
  const [context, recoverFocus] = createRowContext(kind, props, cursor, () => regroup());
  const look = createRowLook(context);
  const [viewport, setViewport] = createResponderRef();
  const [view, setView] = createSignal<RowView & { count: number }>();
  let rows: VirtualRowsRef;
  const shape = () => (isRow() ? "row" : columns() > 1 ? "grid" : "column");
  const parts: ListParts<Item> = { cursor, viewport, rows: () => rows, shape, recoverFocus };
  const keys = createListKeys(props, parts);

  const keepPlace = keepListPlace(parts, () => Boolean(props.followEnd));

  const textOf = (item: Item) => String(props.getText?.(item) ?? (typeof item === "object" ? "" : item));
  const hasText = () => props.getText !== undefined || typeof source().peek(0) !== "object";
  createTypeAhead(parts, textOf, () => hasText() && (kind.alwaysJumps ?? rows.view.overflows));
  createEdgeWatch(
    view,
    cursor,
    // An untouched list stays at its top, so it would ask for more for ever.
    ({ first }) => (cursor.isUntouched() ? Infinity : first / columns()),
    () => guard(() => props.onStartReached?.()),
  );
  createEdgeWatch(
    view,
    cursor,
    ({ end }, all) => (all - end) / columns(),
    () => guard(() => props.onEndReached?.()),
  );

  function onView(now: RowView): void {
    const last = now.lines[now.lines.length - 1];
    const all = source().count;
    const isAtEnd = cursor.place()?.index === all - 1;
    if (last) cursor.setShowsEnd(!isAtEnd || last.start + last.size <= now.to);
    setView(last && { ...now, count: all });
  }

  function stepIn({ backward }: ResponderEvent<"step-in">): void {
    const index = firstEnabled(source(), backward ? count() - 1 : 0, backward ? -1 : 1);
    if (index !== undefined) cursor.moveTo(index, "nearest");
  }

  const overflows = createMemo(() => view()?.overflows ?? false);
  const naturalHeight = createMemo(() => (isRow() ? 0 : Math.min(count(), FEWEST_ROWS) * theme().sizes.row));
  const contentSize = createMemo(() => {
    const height = naturalHeight();
    return { widthWithin: () => 0, heightAt: () => height };
  });
  const fills = () => props.height === undefined && !isRow();
  const titleHeight = () => (kind.title ? theme().sizes.row : 0);
  const [minHeight, WatchWindow] = createMinHeight(
    () => Math.min(titleHeight() + naturalHeight(), props.maxHeight ?? Infinity),
    () => titleHeight() + theme().sizes.row,
  );
  const gap = () => (Number(props.gap) > 0 && isFinite(Number(props.gap)) ? props.gap : 0);
  const passRef = (handle: ResponderRef) =>
    typeof props.ref === "function" && props.ref(toListRef(handle, parts));

  return (
    <Responder
      component={kind.component}
      ref={passRef}
      grow={fills()}
      shrink={fills()}
      minHeight={fills() ? minHeight() : undefined}
      rest={outer}
    >
      <WatchWindow />
      <Responder
        part
        role={kind.role}
        label={props.label}
        aria={kind.aria?.(count())}
        // It holds focus while it has no room for rows.
        focusable={count() > 0}
        focusGroup
        arrows="own"
        keepPlace={keepPlace}
        grow={count() > 0}
        keys={keys}
        onFocus={cursor.onFocus}
      >
        <Handler events="step-in" onEvent={stepIn} />
        {/* @once */ kind.title?.(() => (overflows() ? GUTTER : 0))}
        <Responder
          part
          ref={setViewport}
          scroll
          grow
          focusable={false}
          direction={isRow() ? "row" : "column"}
          gap={gap()}
          gutter={GUTTER}
          padding={isRow() && overflows() ? { bottom: GUTTER } : undefined}
          justify={props.justify ?? (props.followEnd ? "end" : "start")}
          contentSize={contentSize()}
          onScroll={props.onScroll}
        >
          <ThumbnailsContext.Provider value={new Map()}>
            <VirtualRows
              ref={(ref) => (rows = ref)}
              source={source()}
              current={cursor.place()}
              columns={columns()}
              followEnd={props.followEnd}
              header={kind.sectionHeader}
              onView={onView}
            >
              {(item, index) => createListRow(context, look, item, index)}
            </VirtualRows>
          </ThumbnailsContext.Provider>
        </Responder>
      </Responder>
      <Show when={count() === 0}>
        <EmptyState>{props.empty ?? word("listEmpty")}</EmptyState>
      </Show>
    </Responder>
  );
}
