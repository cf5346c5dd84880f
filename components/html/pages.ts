import { createMemo, type Accessor } from "solid-js";
import { useApplication, useLocale, useTextMeasure, useTheme, type Drawable } from "../../src/index.js";
import { readsRightToLeft, type Block, type Picture, type Span } from "./blocks.js";
import { Page } from "./page.js";

/** The share of the screen's height that any window has room for. */
const SURE_HEIGHT = 0.6;

/** Lays a document out for the theme, fonts and screen in force. */
export function createPages(
  blocks: readonly Block[],
  drawableOf: (picture: Picture) => Drawable | undefined,
) {
  const theme = useTheme();
  const application = useApplication();
  const text = useTextMeasure();
  const locale = useLocale();
  const opening = blocks.slice(0, 10).reduce<Span[]>((spans, block) => spans.concat(block.spans), []);
  const sureHeight = () => Math.round(application.height * SURE_HEIGHT);

  const pageAt: Accessor<(width: number) => Page> = createMemo(() => {
    const { dir = "auto" } = locale();
    const forced = dir === "auto" ? undefined : dir === "rtl";
    const rightToLeft = blocks[0]?.rightToLeft ?? readsRightToLeft(opening, locale().direction === "rtl");
    const around = {
      theme: theme(),
      measure: text().width,
      rightToLeft,
      tallestPicture: sureHeight(),
      drawableOf,
      forced,
    };
    const pages = new Map<number, Page>();
    return (width) => {
      const page = pages.get(width) ?? new Page(blocks, { ...around, width });
      if (pages.size > 2) pages.clear();
      pages.set(width, page);
      return page;
    };
  });

  return { pageAt, sureHeight, screenWidth: () => application.width };
}
