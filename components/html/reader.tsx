import { createEffect, createMemo, createSignal, on, onCleanup, untrack, type JSX } from "solid-js";
import {
  createResponderRef,
  Handler,
  Responder,
  useLocale,
  useResponder,
  useWords,
  type ContentSize,
  type Graphics,
  type ResponderProps,
  type ResponderRef,
} from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import type { Block, Link } from "./blocks.js";
import { blocksNear } from "./nearby.js";
import { Outline } from "./outline.js";
import { TOP } from "./page.js";
import { createPages } from "./pages.js";
import { paintBlock, paintFocus, paintThumb } from "./paint.js";
import { createPictures, type ImageLoader } from "./pictures.js";
import { createProgress } from "./progress.js";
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
  const { theme, once } = useComponent("Browser");
  const word = useWords(BROWSER_WORDS);
  const locale = useLocale();
  const browser = useResponder();
  const blocks = untrack(() => props.blocks);
  const [view, setView] = createResponderRef();
  const [width, setWidth] = createSignal(0);
  const [height, setHeight] = createSignal(0);
  const pictures = createPictures((src) => props.loadImage(src));
  const { pageAt, sureHeight, screenWidth } = createPages(blocks, pictures.of);
  const page = createMemo(() => pageAt()(width()));
  // eslint-disable-next-line solid/reactivity -- createReading tracks it
  const reading = createReading(page, height, () => theme().sizes.font);
  const progressOf = createProgress(blocks);
  const progress = createMemo(() => progressOf(reading.shown(), height()));
  const nearby = createMemo(() => {
    const { index } = reading.place();
    return blocksNear(blocks, index, index + Math.max(0, reading.shown().length - 1));
  });

  const contentSize = createMemo((): ContentSize => {
    pictures.changes();
    const [at, tallest, widest] = [pageAt(), sureHeight(), screenWidth()];
    return {
      widthWithin: (room) => Math.min(room, widest),
      heightAt: (room) => Math.min(tallest, at(room).reachFrom(TOP, tallest)),
    };
  });

  const controls = new Map<Link | undefined, ResponderRef>();
  /** The focused link is gone, so where the engine puts focus next is not the reader's choice. */
  let isAdrift = false;
  function focusCurrent(): void {
    isAdrift = false;
    const control = controls.get(reading.link()) ?? view();
    if (browser.focused && !control.focused) control.focus();
  }
  createEffect(on(reading.link, focusCurrent));

  createEffect(
    on(progress, ({ y, extent }) => {
      const across = { x: 0, extentWidth: width(), viewportWidth: width() };
      if (height() > 0)
        browser.invoke({ type: "scroll", ...across, y, extentHeight: extent, viewportHeight: height() });
    }),
  );

  function follow({ href }: Link): unknown {
    const isWithin = href[0] === "#" && reading.showFragment(decodeFragment(href.slice(1)));
    return isWithin || props.onNavigate(href);
  }

  function linkProps(link: Link, block: Block): ResponderProps {
    onCleanup(() => {
      isAdrift ||= untrack(() => controls.get(link)?.focused ?? false);
      controls.delete(link);
    });
    return {
      // All links share one pixel, so none lies ahead of another, and arrows that the Browser leaves go past them.
      x: 0,
      y: 0,
      width: 1,
      height: 1,
      role: "link",
      focusable: true,
      get selectLabel() {
        return word("browserOpenLink");
      },
      ref: (ref) => controls.set(link, ref),
      keys: { select: once(() => follow(link)) },
      onFocus() {
        if (isAdrift) focusCurrent();
        else if (link !== reading.link()) reading.showLink(link, blocks.indexOf(block));
      },
    };
  }

  function loadPicture(block: Block): () => boolean {
    if (block.kind === "image" && block.src) pictures.load(block, block.src);
    return () => pictures.of(block) !== undefined;
  }

  function step(by: 1 | -1): boolean {
    // What its window hides of the Browser has not been read either.
    const { y } = browser.screenBounds;
    browser.scrollIntoView();
    return (y - browser.screenBounds.y) * by > 0 || reading.step(by);
  }

  function paint(graphics: Graphics): void {
    const { focused, enabled } = browser;
    const look = { theme: theme(), focused: focused ? reading.link() : undefined, enabled, height: height() };
    const size = { width: width(), height: height() };
    const barAtLeft = locale().direction === "rtl";
    const color = focused ? theme().colors.accent : theme().colors.outline;
    if (focused && !look.focused && progress().extent <= size.height && !browser.isOnlyControl)
      paintFocus(graphics, size, barAtLeft, color);
    for (const each of reading.shown()) paintBlock(graphics, each, look);
    paintThumb(graphics, progress(), size, barAtLeft, color);
  }

  // With links inside it the Browser cannot hold focus itself, so the view does while none of them is in sight.
  const hasLinks = createMemo(() => nearby().some((block) => block.spans.some((span) => span.link)));
  const viewTakesFocus = () => hasLinks() && !(browser.focused && reading.link());

  return (
    <Responder part grow>
      <Handler
        builtIn
        events="key"
        keys={["up", "down"]}
        onEvent={({ key }) => step(key === "up" ? -1 : 1)}
      />
      <Responder
        part
        grow
        ref={setView}
        focusable={viewTakesFocus()}
        label={viewTakesFocus() ? word("browserText") : undefined}
        contentSize={contentSize()}
        onFocus={focusCurrent}
        onBounds={({ bounds }) => {
          setWidth(bounds.width);
          setHeight(bounds.height);
        }}
        onRender={({ graphics }) => paint(graphics)}
      />
      {/* A point in the middle, so that arrows from outside always reach the view first. */}
      <Responder part x={width() / 2} y={height() / 2} width={0} height={0}>
        <Outline blocks={nearby()} linkProps={linkProps} loadPicture={loadPicture} />
      </Responder>
    </Responder>
  );
}
