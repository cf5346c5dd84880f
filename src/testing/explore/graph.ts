import type { Application } from "../../engine/runtime/application.js";
import type { Page } from "./pages.js";
import { softkeyLabelsOf, titleOf } from "./reading.js";
import type { Sight } from "./sight.js";
import { keyCount, type Step } from "./steps.js";

/** Where a step leads: `unknown` is past an error or a bound. */
export type Destination = State | "exit" | "unknown";

export interface State {
  readonly id: string;
  /** The shortest way to it. */
  steps: readonly Step[];
  /** All that the run which found it had done, in case `steps` alone prove too little. */
  readonly history: readonly Step[];
  readonly pages: readonly (Page | undefined)[];
  readonly page: Page | undefined;
  readonly layers: string[];
  readonly focus: string | undefined;
  /** The titles of the front layer's controls, by their groups. */
  readonly controls: ReadonlyMap<string, string>;
  readonly softkeys: readonly string[];
  /** The role of the last control, if they have all gone. */
  readonly lostRole: string | undefined;
  /** For each step that did something. */
  readonly edges: Map<Step, Destination>;
  expanded: boolean;
}

interface Way {
  steps: readonly Step[];
  history: readonly Step[];
  before?: Sight;
}

export type Graph = ReturnType<typeof createGraph>;

/** The states found so far, which it hands out nearest first. */
export function createGraph(maxStates: number) {
  const states = new Map<string, State>();
  const waiting: (State[] | undefined)[] = [];

  function describe(application: Application, sight: Sight, { steps, history, before }: Way): State {
    const shown = [...sight.pages.keys()].filter(
      (layer) => layer.visible && (layer !== layer.tree.base || layer.firstChild || layer === sight.front),
    );
    return {
      id: sight.id,
      steps,
      history: [...history],
      pages: [...sight.pages.values()],
      page: sight.page,
      layers: shown.map(titleOf),
      focus: sight.focus?.responder.props.focusable ? titleOf(sight.focus.responder) : undefined,
      controls: new Map(sight.controls.map(({ group, responder }) => [group, titleOf(responder)])),
      softkeys: softkeyLabelsOf(application).map((label) => label.content?.text ?? ""),
      lostRole: sight.emptied && !sight.focus ? (before?.focus?.responder.props.role ?? "") : undefined,
      edges: new Map(),
      expanded: false,
    };
  }

  return {
    states,
    /** The groups of the controls that have had focus. */
    reached: new Set<string>(),
    /** Pages with something that the walk did not follow to its end. */
    unfinished: new Set<Page | undefined>(),

    /** The state that a sight is of, unless it is one too many. */
    add(application: Application, sight: Sight, way: Way): State | undefined {
      const known = states.get(sight.id);
      if (known && (known.expanded || keyCount(known.steps) <= keyCount(way.steps))) return known;
      if (!known && states.size >= maxStates) return undefined;
      const state = Object.assign(known ?? {}, describe(application, sight, way));
      states.set(state.id, state);
      (waiting[keyCount(state.steps)] ??= []).push(state);
      return state;
    },

    next(): State | undefined {
      for (const queue of waiting) {
        for (let state; (state = queue?.shift());) if (!state.expanded) return state;
      }
      return undefined;
    },
  };
}
