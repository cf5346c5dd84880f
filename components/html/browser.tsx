import { createMemo, createSignal, Show, type JSX } from "solid-js";
import {
  createStrictMemo,
  Handler,
  Label,
  Responder,
  useWords,
  type CommonProps,
  type ControlProps,
} from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import { readFunction } from "../behaviours/check-props.js";
import { createMinHeight, FEWEST_ROWS } from "../behaviours/min-height.js";
import { parse } from "./parse.js";
import type { ImageLoader } from "./pictures.js";
import { Reader } from "./reader.js";
import { checkBaseUrl, isInert, resolveUrl } from "./urls.js";
import { BROWSER_WORDS } from "./words.js";

export interface BrowserProps extends ControlProps, Pick<CommonProps, "onScroll"> {
  /** The HTML to show. A new document starts scrolled to the top. Nothing shows while it is `undefined`. */
  html: string | undefined;
  /** The absolute URL against which relative links and images are resolved. Without it, URLs are passed on as written. Default: none. */
  baseUrl?: string;
  /**
   * Called with an image's URL when it is about to scroll into view. Return an Image's `src`, or a promise of one.
   * Without it, images show their `alt` text. Default: none.
   */
  loadImage?: ImageLoader;
  /** Called with the URL when the user follows a link, unless the link points to a place in this document. */
  onNavigate?: (href: string) => unknown;
}

/** Shows HTML as text with links and images. It runs no scripts, and makes no requests of its own. */
export function Browser(props: BrowserProps): JSX.Element {
  const { theme } = useComponent("Browser");
  const word = useWords(BROWSER_WORDS);
  const baseUrl = createStrictMemo(() => checkBaseUrl(props.baseUrl));
  const withImages = createStrictMemo(() => Boolean(readFunction("Browser", "loadImage", props.loadImage)));
  const html = createStrictMemo(() => {
    const given: unknown = props.html ?? "";
    if (typeof given === "string") return given;
    throw new Error(`<Browser> got an html of type ${typeof given}. Give a string.`);
  });
  const parsed = createMemo(() => parse(html(), withImages()));
  const [extent, setExtent] = createSignal(0);
  const [leastHeight, WatchWindow] = createMinHeight(
    () => Math.min(extent(), theme().sizes.row * FEWEST_ROWS),
    () => theme().sizes.row * 2,
  );

  function navigate(href: string): unknown {
    const url = resolveUrl(href, baseUrl());
    return isInert(url) || props.onNavigate?.(url);
  }

  return (
    <Responder
      component="Browser"
      role="document"
      focusable
      arrows="own"
      grow={props.height === undefined}
      shrink={props.height === undefined}
      minHeight={props.height === undefined && props.maxHeight === undefined ? leastHeight() : 0}
      rest={props}
    >
      <WatchWindow />
      <Handler before events="scroll" onEvent={({ extentHeight }) => void setExtent(extentHeight)} />
      <Show when={parsed()} keyed>
        {(blocks) =>
          typeof blocks === "string" ? (
            <Responder part grow justify="center" padding={theme().sizes.space}>
              <Label part role="alert" textAlign="center" color={theme().colors.mutedText}>
                {word(blocks)}
              </Label>
            </Responder>
          ) : (
            <Reader
              blocks={blocks}
              loadImage={(src) => props.loadImage?.(resolveUrl(src, baseUrl()))}
              onNavigate={navigate}
            />
          )
        }
      </Show>
    </Responder>
  );
}
