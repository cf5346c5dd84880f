import type { Key } from "../../engine/events/keys.js";
import { errorFinding, findingsIn } from "./screen-checks.js";
import type { Destination, Graph, State } from "./graph.js";
import type { Page } from "./pages.js";
import type { Problems } from "./problems.js";
import { fingerprintOf } from "./queries.js";
import type { Run, Runner } from "./run.js";
import type { Observer, Snapshot } from "./snapshot.js";
import { isWait, keyCount, OPPOSITE_ARROW, type Step } from "./steps.js";

/** How often a step is repeated while it changes the screen but not the state, as when it scrolls a long text. */
const MOST_REPEATS = 40;
/** One wait, in milliseconds. Repeated MOST_REPEATS times, it makes ten seconds. */
const WAIT = 250;

export interface Walk {
  readonly runner: Runner;
  readonly observer: Observer;
  readonly graph: Graph;
  readonly problems: Problems;
  readonly keys: readonly Key[];
  /** Every key of the handset. They are all tried before a dead end or an unreachable control is reported. */
  readonly handsetKeys: readonly Key[];
  readonly maxKeys: number;
}

/** A run that has been brought to a state. */
interface Visit {
  readonly run: Run;
  readonly snapshot: Snapshot;
}

export async function visit({ runner, observer }: Walk, state: State): Promise<Visit> {
  const run = await runner.start(state.steps);
  return { run, snapshot: observer.recognise(run.application, state.pages) };
}

/** Tries every key in every state, nearest first. Resolves to whether it left none out. */
export async function walkStates(walk: Walk): Promise<boolean> {
  const { runner, observer, graph, problems } = walk;
  const waitedIn = new Set<string>();
  /** The keys that could not be undone on each page. They are tried last, which saves restarts. */
  const irreversibleKeys = new Map<Page | undefined, Set<Step>>();
  let complete = true;

  /** Records the run's problems, and takes a snapshot unless it has failed or exited. */
  function inspect(run: Run, before?: Snapshot, step?: Step, isDetour = false) {
    const snapshot =
      run.errors.length > 0 || run.exited ? undefined : observer.look(run.application, before, step);
    const findings = snapshot ? findingsIn(run.application, snapshot) : run.errors.map(errorFinding);
    for (const finding of findings) problems.add(finding, run.steps, isDetour);
    for (const control of [snapshot?.focus, snapshot?.opener]) if (control) graph.reached.add(control.group);
    return { snapshot, findings };
  }

  function cutShort(): "unknown" {
    complete = false;
    return "unknown";
  }

  /** Takes a step, and repeats it while it makes progress. `undo` is a key that may reverse it, or "nothing" if nothing changed. */
  async function follow(
    state: State,
    at: Visit,
    step: Step,
  ): Promise<{ to?: Destination; undo?: Key | "nothing" }> {
    const { run } = at;
    const steps = [...state.steps];
    const isArrow = step in OPPOSITE_ARROW;
    for (let before = at.snapshot, count = 1; count <= MOST_REPEATS; count++) {
      const { handled, committed, painted } = await run.take(step);
      steps.push(step);
      if (!committed && !painted && !run.exited && run.errors.length === 0) {
        if (isWait(step) && run.isWaiting()) continue;
        // A key that was handled may have changed something that does not show.
        return { undo: count === 1 && (isArrow || !handled) ? "nothing" : undefined };
      }
      if (keyCount(steps) > walk.maxKeys) {
        const snapshot =
          run.errors.length > 0 || run.exited ? undefined : observer.look(run.application, before, step);
        return { to: run.exited ? "exit" : ((snapshot && graph.states.get(snapshot.id)) ?? cutShort()) };
      }
      const { snapshot, findings } = inspect(run, before, step, run.steps.length > steps.length);
      // Other keys have been tried on this run, so see whether the problem shows without them.
      if (findings.some((finding) => problems.isNewOrShorter(finding, steps))) {
        const { to } = await follow(state, await visit(walk, state), step);
        return { to };
      }
      if (!snapshot) return { to: run.errors.length > 0 ? "unknown" : "exit" };
      if (snapshot.id !== state.id) {
        const to = graph.add(run.application, snapshot, { steps, history: run.steps, before }) ?? cutShort();
        const opened = snapshot.front !== before.front && before.front.attached;
        if (count > 1) return { to };
        const opener = state.steps[state.steps.length - 1];
        const reopen = before.front.attached || isWait(opener) ? undefined : opener;
        return { to, undo: opened ? "clear" : (reopen ?? OPPOSITE_ARROW[step]) };
      }
      const shrank = snapshot.controls.length < before.controls.length;
      if (!(isWait(step) ? run.isWaiting() : isArrow ? painted : shrank))
        return {
          to: handled ? state : undefined,
          undo: count === 1 && (isArrow || !handled) ? "nothing" : undefined,
        };
      before = snapshot;
    }
    if (isArrow) graph.unfinished.add(state.page);
    return { to: state };
  }

  /** Starts the applet afresh and brings it to a state, if it will go there again. */
  async function arrive(state: State): Promise<Visit | undefined> {
    for (const steps of [state.steps, state.history]) {
      state.steps = steps;
      const at = await visit(walk, state);
      if (at.snapshot.id === state.id && at.run.errors.length === 0 && !at.run.exited) return at;
    }
    return undefined;
  }

  /** The same keys no longer lead to this state, as when a fake server remembers what earlier starts did. */
  function giveUp(state: State): void {
    graph.unfinished.add(state.page);
    state.edges.set(0, cutShort());
  }

  async function expand(state: State): Promise<void> {
    let at = await arrive(state);
    state.expanded = true;
    if (!at) return giveUp(state);
    const print = fingerprintOf(at.run.application);
    // Waiting has the same effect wherever focus is, so it is tried once for each screen.
    const place = [state.page?.id, ...state.controls.keys(), ...state.softkeys].join();
    const waits = at.run.isWaiting() && !waitedIn.has(place);
    if (waits) waitedIn.add(place);

    const last = irreversibleKeys.get(state.page) ?? new Set();
    irreversibleKeys.set(state.page, last);
    const rank = (key: Key) => (last.has(key) ? 2 : Number(key === "clear"));
    const keys = [...walk.keys].sort((a, b) => rank(a) - rank(b));

    for (const step of waits ? [WAIT, ...keys] : keys) {
      at ??= await arrive(state);
      if (!at) return giveUp(state);
      const run: Run = at.run;
      const { commit } = run.application.tree;
      const { to, undo } = await follow(state, at, step);
      if (to) state.edges.set(step, to);
      if (to === "unknown") graph.unfinished.add(state.page);
      if (step === keys[keys.length - 1]) break;
      if (undo === "nothing" && commit === run.application.tree.commit) continue;
      if (undo && undo !== "nothing") await run.take(undo);
      const mayBeBack: boolean = run.exited
        ? !undo && step === "clear" && run.undoExit()
        : undo !== undefined;
      const isBack: boolean =
        mayBeBack && run.errors.length === 0 && fingerprintOf(run.application) === print;
      if (!isBack) last.add(step);
      at = isBack ? { run, snapshot: observer.recognise(run.application, state.pages) } : undefined;
    }
  }

  const run = await runner.start([]);
  const { snapshot } = inspect(run);
  if (snapshot) graph.add(run.application, snapshot, { steps: [], history: [] });
  for (let state; (state = graph.next());) await expand(state);
  return complete;
}
