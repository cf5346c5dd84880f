import type { Application } from "../../engine/runtime/application.js";
import type { Page } from "./pages.js";
import { softkeyLabelsOf, titleOf } from "./queries.js";
import type { Snapshot } from "./snapshot.js";
import { keyCount, type Step } from "./steps.js";

/** Where a step leads. It is `unknown` if an error, `maxStates` or `maxKeys` stopped the walk there. */
export type Destination = State | "exit" | "unknown";

export interface State {
  readonly id: string;
  /** The shortest sequence of steps that reaches it. */
  steps: readonly Step[];
  /** Every step of the run that found it. These are replayed if `steps` alone do not lead back to it. */
  readonly history: readonly Step[];
  readonly pages: readonly (Page | undefined)[];
  readonly page: Page | undefined;
  readonly layers: string[];
  readonly focus: string | undefined;
  /** The titles of the front layer's controls, by their groups. */
  readonly controls: ReadonlyMap<string, string>;
  readonly softkeys: readonly string[];
  /** If all the controls have been removed, the role of the one that had focus. */
  readonly lostRole: string | undefined;
  /** Where each step leads. Steps that did nothing are left out. */
  readonly edges: Map<Step, Destination>;
  expanded: boolean;
}

interface Way {
  steps: readonly Step[];
  history: readonly Step[];
  before?: Snapshot;
}

export type Graph = ReturnType<typeof createGraph>;

/** The states found so far. `next` returns the unexpanded state that takes the fewest keys to reach. */
export function createGraph(maxStates: number) {
  const states = new Map<string, State>();
  const waiting: (State[] | undefined)[] = [];

  function describe(application: Application, snapshot: Snapshot, { steps, history, before }: Way): State {
    const shown = [...snapshot.pages.keys()].filter(
      (layer) => layer.visible && (layer !== layer.tree.base || layer.firstChild || layer === snapshot.front),
    );
    return {
      id: snapshot.id,
      steps,
      history: [...history],
      pages: [...snapshot.pages.values()],
      page: snapshot.page,
      layers: shown.map(titleOf),
      focus: snapshot.focus?.responder.props.focusable ? titleOf(snapshot.focus.responder) : undefined,
      controls: new Map(snapshot.controls.map(({ group, responder }) => [group, titleOf(responder)])),
      softkeys: softkeyLabelsOf(application).map((label) => label.content?.text ?? ""),
      lostRole: snapshot.emptied && !snapshot.focus ? (before?.focus?.responder.props.role ?? "") : undefined,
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

    /** Returns the snapshot's state, and adds it if it is new. Returns undefined once `maxStates` is reached. */
    add(application: Application, snapshot: Snapshot, way: Way): State | undefined {
      const known = states.get(snapshot.id);
      if (known && (known.expanded || keyCount(known.steps) <= keyCount(way.steps))) return known;
      if (!known && states.size >= maxStates) return undefined;
      const state = Object.assign(known ?? {}, describe(application, snapshot, way));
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
