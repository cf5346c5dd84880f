import type { Responder } from "../../engine/tree/responder.js";
import { subtreeOf } from "./queries.js";

/** If the same step opens this many similar pages in a row, the chain is treated as endless and is cut. */
const MOST_REPEATS = 8;

/** A layer with the content that it opened with. It stays the same page until all its controls are replaced. */
export interface Page {
  readonly id: number;
  /** The page from which it was first reached. */
  readonly from: Page | undefined;
  /** The set of its components and roles. */
  readonly shape: string;
  /** Its text, with every number replaced by 0. */
  readonly wording: string;
  /** The step that led to it. */
  readonly step: string;
}

interface Arrival {
  readonly from: Page | undefined;
  readonly step: string;
  /** The control that opened it, which tells apart two dialogs that look the same. */
  readonly opener: string | undefined;
}

/** Finds the page for a layer that has just appeared. The same layer gets the same page after a restart. */
export function createPageFinder() {
  const pages = new Map<string, Page>();

  return function pageOf(layer: Responder, { from, step, opener }: Arrival): Page {
    const shown = subtreeOf(layer).filter((responder) => responder.visible);
    const shape = [
      ...new Set(shown.map(({ component, props }) => `${component}:${props.role ?? ""}`)),
    ].join();
    const texts = shown
      .map(({ props, content }) => `${props.label ?? ""}${content?.text ?? ""}`)
      .filter(Boolean);
    const wording = [...new Set(texts.map((text) => text.replace(/\d+/g, "0")))].join("\n");

    const trail: Page[] = [];
    for (let page = from; page; page = page.from) trail.push(page);
    const alike = trail.filter((page) => page.shape === shape);
    const repeats = alike.filter((page) => page.step === step);
    const key = [shape, opener, ...texts].join("\n");
    const page = pages.get(key) ??
      alike.find((each) => each.wording === wording) ??
      (repeats.length >= MOST_REPEATS ? repeats[0] : undefined) ?? {
        id: pages.size,
        from,
        shape,
        wording,
        step,
      };
    pages.set(key, page);
    return page;
  };
}
