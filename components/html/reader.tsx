import { createEffect, createMemo, createSignal, on, onCleanup, untrack, type JSX } from "solid-js";
import {
  createResponderRef,
  Handler,
  Responder,
  useLocale,
  useResponder,
  useWords,
  VirtualRows,
  type ContentSize,
  type Graphics,
  type Rect,
  type ResponderProps,
  type ResponderRef,
  type RowView,
  type VirtualRowsRef,
} from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import { BlockRow } from "./block-row.js";
import { sourceOf } from "./block-source.js";
import type { Block, Link, Picture } from "./blocks.js";
import { blocksNear } from "./nearby.js";
import { Outline } from "./outline.js";
import { createLayouts } from "./layouts.js";
import { paintFocus } from "./paint.js";
import { createPictures, type ImageLoader } from "./pictures.js";
import { createReading } from "./reading.js";
import { decodeFragment } from "./urls.js";
import { BROWSER_WORDS } from "./words.js";

interface ReaderProps {
  blocks: readonly Block[];
  loadImage: ImageLoader;
  onNavigate: (href: string) => unknown;
}

/** One document in a Browser: a view that paints it, and an outline for focus and the mirror. */
export function Reader(props: ReaderProps): JSX.Element {
  const { theme, guard, once } = useComponent("Browser");
  const word = useWords(BROWSER_WORDS);
  const locale = useLocale();
  const browser = useResponder();
  const blocks = untrack(() => props.blocks);
  const [view, setView] = createResponderRef();
  const [size, setSize] = createSignal({ width: 0, height: 0 });
  const [shown, setShown] = createSignal<RowView>();
  const source = sourceOf(blocks);
  let rows: VirtualRowsRef;
  const pictures = createPictures((src) => props.loadImage(src));
  const { documentAt, safeHeight, screenWidth } = createLayouts(blocks, pictures.of);
  const layout = () => documentAt()(shown()?.breadth ?? 0);
  const reading = createReading(
    layout,
    shown,
    () => rows,
    () => theme().sizes.font,
  );
  const nearby = createMemo(() => {
    const { first = 0, end = 1 } = shown() ?? {};
    return blocksNear(blocks, first, end - 1);
  });
  const overflows = createMemo(() => shown()?.overflows);

  const contentSize = createMemo((): ContentSize => {
    pictures.changes();
    const [at, tallest, widest] = [documentAt(), safeHeight(), screenWidth()];
    return {
      widthWithin: (room) => Math.min(room, widest),
      heightAt: (room) => at(room).heightUpTo(tallest),
    };
  });

  const controls = new Map<Link | undefined, ResponderRef>();
  /** The focused link has been removed, so the next focus event comes from the engine and not from the user. */
  let hasLostLink = false;
  function focusCurrent(): void {
    hasLostLink = false;
    const control = controls.get(reading.link()) ?? view();
    if (browser.focused && !control.focused) control.focus();
  }
  createEffect(on(reading.link, focusCurrent));

  /** Scrolls the window, if that hides a link which the Browser itself shows. Returns whether it did. */
  function bringIntoView(link: Link): boolean {
    const bounds = reading.linksInView().find((each) => each.link === link);
    const window = browser.scrollParent?.screenBounds;
    const { y } = view().screenBounds;
    if (!bounds || !window || (y + bounds.bottom > window.y && y + bounds.top < window.y + window.height))
      return false;
    browser.scrollIntoView();
    return view().screenBounds.y !== y;
  }

  function follow({ href }: Link): unknown {
    const isWithin = href[0] === "#" && reading.showFragment(decodeFragment(href.slice(1)));
    return isWithin || props.onNavigate(href);
  }

  /** The parts of the screen in which a link's letters show. */
  function placesOf(link: Link): Rect[] {
    const box = view().screenBounds;
    const places: Rect[] = [];
    for (const { first, start } of shown()?.lines ?? []) {
      for (const { span, x, y, width, height } of layout().layoutAt(first).pieces) {
        const [top, bottom] = [Math.max(0, start + y), Math.min(box.height, start + y + height)];
        if (span.link === link && top < bottom)
          places.push({ x: box.x + x, y: box.y + top, width, height: bottom - top });
      }
    }
    return places;
  }

  function linkProps(link: Link, block: Block): ResponderProps {
    onCleanup(() => {
      hasLostLink ||= untrack(() => controls.get(link)?.focused ?? false);
      controls.delete(link);
    });
    return {
      // All links share one pixel, so none lies ahead of another, and arrows that the Browser leaves go past them.
      x: 0,
      y: 0,
      width: 1,
      height: 1,
      drawnAt: () => placesOf(link),
      role: "link",
      focusable: true,
      get selectLabel() {
        return word("browserOpenLink");
      },
      ref: (ref) => controls.set(link, ref),
      keys: { select: once(() => bringIntoView(link) || follow(link)) },
      onFocus() {
        if (hasLostLink) focusCurrent();
        else if (link !== reading.link()) reading.showLink(link, blocks.indexOf(block));
      },
    };
  }

  function loadPicture(picture: Picture): () => boolean {
    pictures.load(picture);
    return () => pictures.of(picture) !== undefined;
  }

  function step(by: 1 | -1): boolean {
    // If the window hides part of the Browser, the key first scrolls that part into view.
    const { y } = browser.screenBounds;
    browser.scrollIntoView();
    return (y - browser.screenBounds.y) * by > 0 || reading.step(by);
  }

  function paintBackdrop(graphics: Graphics): void {
    if (browser.focused && !reading.link() && !overflows() && !browser.isOnlyControl)
      paintFocus(graphics, size(), locale().direction === "rtl", theme().colors.accent);
  }

  function onLinkTap(link: Link, index: number): void {
    reading.showLink(link, index);
    guard(() => follow(link));
  }

  // With links inside it the Browser cannot hold focus itself, so the view does while none of them is in sight.
  const hasLinks = createMemo(() => nearby().some((block) => block.spans.some((span) => span.link)));
  const viewTakesFocus = () => hasLinks() && !(browser.focused && reading.link());

  return (
    // The tap is handled here, since by default it would send select and open whichever link is current.
    <Responder part grow keepPlace={reading.keepPlace} onTap={() => (browser.focus(), true)}>
      <Handler
        builtIn
        events="key"
        keys={["up", "down"]}
        onEvent={({ key }) => step(key === "up" ? -1 : 1)}
      />
      <Handler builtIn events="step-in" onEvent={({ backward }) => reading.startOver(backward)} />
      <Responder
        part
        grow
        ref={setView}
        focusable={viewTakesFocus()}
        label={viewTakesFocus() ? word("browserText") : undefined}
        contentSize={contentSize()}
        onFocus={focusCurrent}
        scroll
        scrollbar={browser.focused ? "accent" : undefined}
        onBounds={({ bounds }) => void setSize(bounds)}
        onScroll={(event) => browser.invoke(event)}
        onRender={({ graphics }) => paintBackdrop(graphics)}
      >
        <VirtualRows ref={(ref) => (rows = ref)} source={source} onView={setShown}>
          {(index) => (
            <BlockRow
              index={index()}
              spans={blocks[index()]?.spans ?? []}
              documentAt={documentAt()}
              trackPictures={pictures.changes}
              view={view()}
              viewHeight={size().height}
              currentLink={reading.link()}
              onLinkTap={(link) => onLinkTap(link, index())}
            />
          )}
        </VirtualRows>
      </Responder>
      {/* A point in the middle, so that arrows from outside always reach the view first. */}
      <Responder part x={size().width / 2} y={size().height / 2} width={0} height={0}>
        <Outline blocks={nearby()} linkProps={linkProps} loadPicture={loadPicture} />
      </Responder>
    </Responder>
  );
}
