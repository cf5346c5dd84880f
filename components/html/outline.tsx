import { createMemo, For, Show, type JSX } from "solid-js";
import { Responder, type ResponderProps } from "../../src/index.js";
import { textOf, type Block, type Group, type Link, type Span } from "./blocks.js";

type Node = Block | Group;

export interface OutlineProps {
  blocks: readonly Block[];
  /** Called as a link's responder is made. Returns the props that make it a control. */
  linkProps: (link: Link, block: Block) => ResponderProps;
  /** Called as an image's responder is made. Returns whether its picture shows. */
  loadPicture: (block: Block) => () => boolean;
}

/** Content that takes no room, and gives the mirror its text. */
const spoken = (text: string) => ({ text, widthWithin: () => 0, heightAt: () => 0 });

/** Joins the spans of each link, and those between links. */
function stretchesOf(spans: readonly Span[]): { text: string; link?: Link }[] {
  const stretches: { text: string; link?: Link }[] = [];
  for (const { text, link } of spans) {
    const last = stretches[stretches.length - 1];
    if (last && last.link === link) last.text += text;
    else stretches.push({ text, link });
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

  function text(block: Block, spans: readonly Span[], role?: string, level?: number): JSX.Element {
    if (!spans.some((span) => span.link))
      return <Responder part role={role} aria={{ level }} contentSize={spoken(textOf(spans))} />;
    return (
      <Responder part role={role} aria={{ level }}>
        <For each={stretchesOf(spans)}>
          {({ text, link }) => {
            const control = link && props.linkProps(link, block);
            return <Responder part {...control} contentSize={spoken(text)} />;
          }}
        </For>
      </Responder>
    );
  }

  function image(block: Block): JSX.Element {
    const shows = props.loadPicture(block);
    const alt = textOf(block.spans);
    const link = block.spans[0]?.link;
    const control = link && props.linkProps(link, block);
    return (
      <Responder part {...control}>
        <Show when={shows() && alt} fallback={<Responder part contentSize={spoken(alt)} />}>
          <Responder part role="img" label={alt} />
        </Show>
      </Responder>
    );
  }

  function describe(node: Node): JSX.Element {
    if ("role" in node) return <Responder part role={node.role} children={contentOf(node)} />;
    if (node.kind === "rule") return <Responder part role="separator" />;
    if (node.kind === "image") return image(node);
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
