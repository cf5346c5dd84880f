import { createMemo, type JSX } from "solid-js";
import {
  createResponderRef,
  lineMetrics,
  Responder,
  useResponder,
  useTheme,
  type ContentSize,
  type ResponderEvent,
  type ResponderRef,
} from "../../src/index.js";
import { textOf, type Link, type Span } from "./blocks.js";
import type { DocumentLayout } from "./document-layout.js";
import { paintBlock } from "./paint.js";

interface BlockRowProps {
  index: number;
  spans: readonly Span[];
  documentAt: (width: number) => DocumentLayout;
  /** Subscribes the caller to the arrival of pictures, which changes the layout. */
  trackPictures: () => void;
  /** The scroller around the rows. Only the part of a block that is inside it is painted. */
  view: ResponderRef;
  viewHeight: number;
  currentLink: Link | undefined;
  onLinkTap: (link: Link) => void;
}

/** Paints one block of a document, and finds the link under a tap. */
export function BlockRow(props: BlockRowProps): JSX.Element {
  const theme = useTheme();
  const browser = useResponder();
  const [self, setSelf] = createResponderRef();
  const layoutIn = (width: number) => props.documentAt(width).layoutAt(props.index);

  const contentSize = createMemo((): ContentSize => {
    props.trackPictures();
    const [documentAt, index] = [props.documentAt, props.index];
    const { y } = lineMetrics(theme().sizes.font, textOf(props.spans)).overhang;
    return {
      overhang: { x: 0, y },
      widthWithin: (room) => room,
      heightAt: (room) => documentAt(room).layoutAt(index).height,
    };
  });

  function paint({ graphics, width }: ResponderEvent<"render">): void {
    const top = props.view.screenBounds.y - self().screenBounds.y;
    paintBlock(graphics, layoutIn(width), {
      theme: theme(),
      focused: browser.focused ? props.currentLink : undefined,
      enabled: browser.enabled,
      top,
      bottom: top + props.viewHeight,
    });
  }

  function onTap({ x, y }: ResponderEvent<"tap">): void {
    const box = self().screenBounds;
    const [left, top] = [x - box.x, y - box.y];
    const link = layoutIn(box.width).pieces.find(
      (each) => left >= each.x && left < each.x + each.width && top >= each.y && top < each.y + each.height,
    )?.span.link;
    if (link) props.onLinkTap(link);
  }

  return <Responder part ref={setSelf} onTap={onTap} contentSize={contentSize()} onRender={paint} />;
}
