import { rememberedTarget } from "../../engine/focus/memory.js";
import type { Application } from "../../engine/runtime/application.js";
import { frontLayer } from "../../engine/tree/layer-order.js";
import type { Responder } from "../../engine/tree/responder.js";
import { createControlLister, type Control } from "./controls.js";
import { createPageFinder, type Page } from "./pages.js";
import { isUsable, keypadStateOf, softkeyLabelsOf, subtreeOf, windowsOf } from "./queries.js";
import type { Step } from "./steps.js";

/** What a run shows at one moment. */
export interface Snapshot {
  /** Two snapshots with the same id are the same state. */
  readonly id: string;
  /** The pages of all layers, hidden ones too, from back to front. */
  readonly pages: ReadonlyMap<Responder, Page | undefined>;
  readonly front: Responder;
  readonly page: Page | undefined;
  /** The controls of the front layer. */
  readonly controls: readonly Control[];
  readonly focusables: ReadonlySet<Responder>;
  readonly focus: Control | undefined;
  /** The control that the last step chose, if it opened a layer. */
  readonly opener: Control | undefined;
  /** Whether the last step removed every control of the front layer. */
  readonly emptied: boolean;
}

const focusablesOf = (layer: Responder) => new Set(subtreeOf(layer).filter(isUsable));

/** Reduces what a run shows to a state: the open pages, the focus, and the newest feature of the front page, such as a control or a softkey. */
export function createObserver() {
  const pageOf = createPageFinder();
  const controlsOf = createControlLister();
  const discoveries = new Map<string, number>();

  /** A feature that appears makes a new state, so that it is tried. One that disappears does not, or each length of a list would be a state. */
  function newest(features: string[]): number {
    const next = discoveries.size;
    for (const feature of features) if (!discoveries.has(feature)) discoveries.set(feature, next);
    return features.reduce((most, feature) => Math.max(most, discoveries.get(feature) ?? 0), 0);
  }

  function snapshotOf(
    application: Application,
    pages: Snapshot["pages"],
    opener?: Control,
    emptied = false,
  ): Snapshot {
    const front = frontLayer(application.tree);
    const page = pages.get(front);
    const target = rememberedTarget(front);
    const controls = controlsOf(front, page?.id ?? -1, target);
    const focus = controls.find((control) => control.responder === target);
    const filled = controls.filter(({ responder }) => responder.props.textInput?.text).length;
    const sideKeys = softkeyLabelsOf(application).map(
      (label, place) => place !== 1 && label.content?.text && place,
    );
    const features = [...sideKeys, filled > 0 && `filled ${filled}`].filter(
      (feature) => feature || feature === 0,
    );
    const newestFeature = newest([
      ...controls.map((control) => control.group),
      ...["page", ...features].map((feature) => [page?.id, feature].join(" ")),
    ]);
    // A page that opens itself again would otherwise stack up without end.
    const open = new Set([...pages].filter(([layer]) => layer.visible).map(([, each]) => each?.id));
    const id = [[...open].join(), page?.id, newestFeature, focus?.id, keypadStateOf(application)].join(" ");
    return { id, pages, front, page, controls, focusables: focusablesOf(front), focus, opener, emptied };
  }

  function openerOf(before: Snapshot, step: Step): Control | undefined {
    // A softkey does the same wherever focus is.
    if (step === "soft-left" || step === "soft-right" || typeof step === "number") return undefined;
    if (before.front.attached) {
      const chosen = rememberedTarget(before.front);
      return before.controls.find((control) => control.responder === chosen);
    }
    return step === "select" && before.front.props.role === "menu" ? before.focus : undefined;
  }

  return {
    /** Looks at a run that has just started, or has taken a step since `before`. */
    look(application: Application, before?: Snapshot, step: Step = 0): Snapshot {
      const front = frontLayer(application.tree);
      const now = [...focusablesOf(front)];
      const had = front === before?.front ? before.focusables : undefined;
      const replaced = had && had.size + now.length > 0 && !now.some((each) => had.has(each));
      const opener = before && !had && !before.pages.get(front) ? openerOf(before, step) : undefined;
      const arrival = {
        from: before?.page,
        step: `${step} ${before?.focus?.id.replace(/^\S+/, "") ?? ""}`,
        opener: opener?.id,
      };
      const pages = new Map(
        windowsOf(application).map((layer) => {
          const known = replaced && layer === front ? undefined : before?.pages.get(layer);
          return [layer, known ?? (layer.visible ? pageOf(layer, arrival) : undefined)];
        }),
      );
      return snapshotOf(application, pages, opener, Boolean(replaced) && now.length === 0);
    },

    /** Looks at a run that has been brought back to where its layers showed these pages. */
    recognise: (application: Application, pages: readonly (Page | undefined)[]): Snapshot =>
      snapshotOf(application, new Map(windowsOf(application).map((layer, index) => [layer, pages[index]]))),
  };
}

export type Observer = ReturnType<typeof createObserver>;
