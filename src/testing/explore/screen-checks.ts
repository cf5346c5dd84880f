import { intersect, isEmpty, translate, type Rect } from "../../engine/geometry/rect.js";
import { textOverflowOf } from "../../engine/tree/text-lines.js";
import type { Application } from "../../engine/runtime/application.js";
import { AppletError } from "../../engine/tree/errors.js";
import { localRect, scrollRangeX, scrollRangeY, shiftX } from "../../engine/tree/regions.js";
import { Tier, type Responder } from "../../engine/tree/responder.js";
import type { ExploredProblem } from "./exploration.js";
import { isControl, layersOfTier, nameOf, softkeyLabelsOf, subtreeOf, titleOf } from "./queries.js";
import type { Snapshot } from "./snapshot.js";

export interface Finding extends Pick<ExploredProblem, "kind" | "message"> {
  /** Findings with the same id are one problem. Default: its message. */
  readonly id?: string;
}

export function errorFinding(error: unknown): Finding {
  const cause = error instanceof AppletError ? error.cause : error;
  const place = cause instanceof Error ? /^\s+at .*/m.exec(cause.stack ?? "")?.[0] : undefined;
  const message = error instanceof Error ? error.message : String(error);
  return { kind: "error", message, id: `${String(cause).replace(/\d+/g, "0")} ${place ?? ""}` };
}

/** The part of a responder that would be visible after scrolling to it. */
function visibleAfterScrolling(responder: Responder): Rect {
  let rect = localRect(responder);
  for (let node = responder; node.parent && !isEmpty(rect); node = node.parent) {
    const { parent, bounds } = node;
    const moved = translate(rect, bounds.x + shiftX(parent), bounds.y - parent.scrollY);
    const x = scrollRangeX(parent) > 0 ? 0 : moved.x;
    const y = scrollRangeY(parent) > 0 && moved.y + moved.height + parent.scrollY > 0 ? 0 : moved.y;
    rect = intersect({ ...moved, x, y }, localRect(parent));
  }
  return rect;
}

/** The responder that paints a control. A link in a Browser, for example, has no box and is painted by the Browser. */
function painterOf(control: Responder): Responder {
  let node = control.isPart ? control.parent : undefined;
  while (node && !node.props.focusable) node = node.parent;
  return node ?? control;
}

const isCut = (label: Responder) => textOverflowOf(label) > 0;

function* lostFocus({ focus, front }: Snapshot): Generator<Finding> {
  if (!focus || focus.responder.layer) return;
  const painter = painterOf(focus.responder);
  if (!isEmpty(visibleAfterScrolling(painter))) return;
  const why = isEmpty(painter.bounds) ? "has no size" : "is clipped out of sight";
  yield {
    kind: "focus-lost",
    message: `Focus is on ${titleOf(focus.responder)} in ${titleOf(front)}, which ${why}.`,
  };
}

function* truncations(application: Application, { front }: Snapshot): Generator<Finding> {
  const cut = (what: string): Finding => ({
    kind: "truncated",
    message: `${what} does not fit.`,
    id: what.replace(/\d+/g, "0"),
  });
  for (const label of softkeyLabelsOf(application)) {
    if (isCut(label)) yield cut(`The softkey "${label.content?.text ?? ""}"`);
  }
  for (const responder of subtreeOf(front)) {
    const { props, parent, content, visible, bounds } = responder;
    // A window's content is inside a scroller, so text that equals its label and is outside one is the title.
    const isTitle =
      content?.text === front.props.label && responder.isPart && parent?.props.scroll === undefined;
    if (isTitle && !parent?.props.focusable && isCut(responder)) yield cut(`The title of ${titleOf(front)}`);
    if (props.role !== "button" || !visible) continue;
    const shown = visibleAfterScrolling(responder);
    const sticksOut = !isEmpty(shown) && shown.width < bounds.width - 1;
    if (sticksOut || subtreeOf(responder).some((inner) => inner.isPart && isCut(inner)))
      yield cut(`${titleOf(responder)} in ${titleOf(front)}`);
  }
}

function* missingNames({ front, controls }: Snapshot): Generator<Finding> {
  if (front !== front.tree.base && !nameOf(front))
    yield {
      kind: "unlabelled",
      message: `${titleOf(front)} has no accessible name. Give it a title or a label.`,
    };
  for (const { responder } of controls) {
    if (!responder.props.focusable || responder === front || nameOf(responder)) continue;
    const message = `${titleOf(responder)} in ${titleOf(front)} has no accessible name. Give it a label.`;
    yield { kind: "unlabelled", message };
  }
}

function* passiveControls(application: Application): Generator<Finding> {
  for (const layer of layersOfTier(application, Tier.toast)) {
    for (const control of subtreeOf(layer).filter(isControl)) {
      const message = `No keys reach ${titleOf(control)} in ${titleOf(layer)}, since a passive layer takes none.`;
      yield { kind: "unreachable", message };
    }
  }
}

/** A Navigator catches a page's error and shows it, so the error never reaches the run's `onError`. */
function* failedPages({ front }: Snapshot): Generator<Finding> {
  for (const failure of subtreeOf(front).filter(({ component }) => component === "PageFailure"))
    yield { kind: "error", message: `A page has failed: ${failure.lastChild?.content?.text ?? ""}` };
}

/** The problems that can be seen on a single screen. */
export const findingsIn = (application: Application, snapshot: Snapshot): Finding[] => [
  ...failedPages(snapshot),
  ...lostFocus(snapshot),
  ...truncations(application, snapshot),
  ...missingNames(snapshot),
  ...passiveControls(application),
];
