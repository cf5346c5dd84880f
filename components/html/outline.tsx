import { createMemo, For, Show, type JSX } from "solid-js";
import { Responder, type ResponderProps } from "../../src/index.js";
import { textOf, type Block, type Group, type Link, type Picture, type Span } from "./blocks.js";

type Node = Block | Group;

interface OutlineProps {
  blocks: readonly Block[];
  /** Called as a link's responder is made. Returns the props that make it a control. */
  linkProps: (link: Link, block: Block) => ResponderProps;
  /** Called as an image's responder is made. Returns whether its picture shows. */
  loadPicture: (picture: Picture) => () => boolean;
}

/** Content that takes no room, and gives the mirror its text. */
const spoken = (text: string) => ({ text, widthWithin: () => 0, heightAt: () => 0 });

/** Splits spans wherever `keyOf` changes. */
function splitBy<Key>(spans: readonly Span[], keyOf: (span: Span) => Key): { key: Key; spans: Span[] }[] {
  const stretches: { key: Key; spans: Span[] }[] = [];
  for (const span of spans) {
    const [last, key] = [stretches[stretches.length - 1], keyOf(span)];
    if (last && last.key === key) last.spans.push(span);
    else stretches.push({ key, spans: [span] });
  }
  return stretches;
}

/** What each group holds. The groups outside any other are under `undefined`. */
function childrenByGroup(blocks: readonly Block[]): Map<Group | undefined, Node[]> {
  const children = new Map<Group | undefined, Node[]>();
  function add(node: Node, parent: Group | undefined): void {
    const siblings = children.get(parent);
    if (siblings) return void siblings.push(node);
    children.set(parent, [node]);
    if (parent) add(parent, parent.parent);
  }
  for (const block of blocks) add(block, block.group);
  return children;
}

/** Blocks as responders that have roles and text but no size: all that the mirror needs, with nothing to measure. */
export function Outline(props: OutlineProps): JSX.Element {
  const children = createMemo(() => childrenByGroup(props.blocks));

  /** A responder for spans that are all in one link, or in none. */
  function stretch(spans: readonly Span[], own?: ResponderProps): JSX.Element {
    if (!spans.some((span) => span.style.picture))
      return <Responder part {...own} contentSize={spoken(textOf(spans))} />;
    return (
      <Responder part {...own}>
        <For each={splitBy(spans, (span) => span.style.picture)}>
          {({ key: picture, spans: inner }) => {
            const shows = picture && props.loadPicture(picture);
            const alt = textOf(inner);
            return (
              <Show when={shows?.() && alt} fallback={<Responder part contentSize={spoken(alt)} />}>
                <Responder part role="img" label={alt} />
              </Show>
            );
          }}
        </For>
      </Responder>
    );
  }

  function text(block: Block, spans: readonly Span[], role?: string, level?: number): JSX.Element {
    if (!spans.some((span) => span.link)) return stretch(spans, { role, aria: { level } });
    return (
      <Responder part role={role} aria={{ level }}>
        <For each={splitBy(spans, (span) => span.link)}>
          {({ key: link, spans: inner }) => stretch(inner, link && props.linkProps(link, block))}
        </For>
      </Responder>
    );
  }

  function describe(node: Node): JSX.Element {
    if ("role" in node) return <Responder part role={node.role} children={contentOf(node)} />;
    if (node.kind === "rule") return <Responder part role="separator" />;
    if (node.kind === "image") return text(node, node.spans);
    if (node.kind !== "row") {
      const role = node.heading
        ? "heading"
        : node.preformatted
          ? "code"
          : node.group
            ? undefined
            : "paragraph";
      return text(node, node.spans, role, node.heading);
    }
    const header = node.cells.some((cell) => !cell.isHeader && cell.spans.length > 0)
      ? "rowheader"
      : "columnheader";
    return (
      <Responder part role="row">
        <Spaced each={node.cells}>{(cell) => text(node, cell.spans, cell.isHeader ? header : "cell")}</Spaced>
      </Responder>
    );
  }

  const contentOf = (group: Group | undefined) => (
    <Spaced each={children().get(group)}>{(node) => describe(node)}</Spaced>
  );

  return <>{contentOf(undefined)}</>;
}

/** A `<For>` that keeps the last word of one item apart from the first of the next. */
function Spaced<Item>(props: {
  each: readonly Item[] | undefined;
  children: (item: Item) => JSX.Element;
}): JSX.Element {
  return (
    <For each={props.each}>
      {(item, index) => [
        <Show when={index() > 0}>
          <Responder part contentSize={spoken(" ")} />
        </Show>,
        props.children(item),
      ]}
    </For>
  );
}
