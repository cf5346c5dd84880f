import { createMemo, type Accessor } from "solid-js";
import { useApplication, useLocale, useTextMeasure, useTheme, type Drawable } from "../../src/index.js";
import { readsRightToLeft, type Block, type Picture, type Span } from "./blocks.js";
import { DocumentLayout } from "./document-layout.js";

/** Any window has room for this fraction of the screen's height. */
const SAFE_HEIGHT = 0.6;

/** Lays a document out for the theme, fonts and screen in force. */
export function createLayouts(
  blocks: readonly Block[],
  drawableOf: (picture: Picture) => Drawable | undefined,
) {
  const theme = useTheme();
  const application = useApplication();
  const text = useTextMeasure();
  const locale = useLocale();
  const opening = blocks.slice(0, 10).reduce<Span[]>((spans, block) => spans.concat(block.spans), []);
  const safeHeight = () => Math.round(application.height * SAFE_HEIGHT);

  const documentAt: Accessor<(width: number) => DocumentLayout> = createMemo(() => {
    const { dir = "auto" } = locale();
    const forced = dir === "auto" ? undefined : dir === "rtl";
    const rightToLeft = blocks[0]?.rightToLeft ?? readsRightToLeft(opening, locale().direction === "rtl");
    const context = {
      theme: theme(),
      measure: text().width,
      rightToLeft,
      tallestPicture: safeHeight(),
      drawableOf,
      forced,
    };
    const layouts = new Map<number, DocumentLayout>();
    return (width) => {
      const layout = layouts.get(width) ?? new DocumentLayout(blocks, { ...context, width });
      if (layouts.size > 2) layouts.clear();
      layouts.set(width, layout);
      return layout;
    };
  });

  return { documentAt, safeHeight, screenWidth: () => application.width };
}
