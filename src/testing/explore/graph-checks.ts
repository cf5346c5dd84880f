import type { Key } from "../../engine/events/keys.js";
import type { Destination, State } from "./graph.js";
import type { Run } from "./run.js";
import type { Snapshot } from "./snapshot.js";
import { OPPOSITE_ARROW } from "./steps.js";
import { visit, type Walk } from "./walk.js";

/** This many presses are enough for clear to empty a text field before it closes the window. */
const MOST_PRESSES = 200;
/** A key is repeated even if nothing changes on screen, because the applet may be counting presses. */
const FEWEST_PRESSES = 10;
const LONGEST_WAIT_IN_SECONDS = 600;
const ITEM_ROLES = /^(menuitem|option|row|listitem)/;
const SIDE_KEYS = [
  ["soft-left", 0, "left"],
  ["soft-right", 2, "right"],
] as const;

const frontOf = (state: State) => state.layers[state.layers.length - 1] ?? "Screen";
const isState = (to: Destination): to is State => typeof to === "object";

/** Waits, and holds and repeats each key, until `isDone`. The walk ignores text and counts, so this rules out false reports. */
async function tryHarder(
  walk: Walk,
  states: State[],
  keys: readonly Key[],
  isDone: (run: Run, snapshot: Snapshot) => boolean,
) {
  for (const state of states) {
    for (const step of [1000, ...keys]) {
      const at = await visit(walk, state);
      const { run } = at;
      let { snapshot } = at;
      const succeeded = () => isDone(run, (snapshot = walk.observer.look(run.application, snapshot, step)));
      const isOver = () => run.exited || run.errors.length > 0;
      if (typeof step === "number") {
        for (let seconds = 0; seconds < LONGEST_WAIT_IN_SECONDS && run.isWaiting() && !isOver(); seconds++) {
          await run.take(step);
          if (succeeded()) return true;
        }
        continue;
      }
      await run.hold(step);
      if (succeeded()) return true;
      for (let count = 1, idle = 0; count <= MOST_PRESSES && !isOver(); count++) {
        const { painted } = await run.take(step);
        if (succeeded()) return true;
        // After clear has emptied a field, it closes the window only after a pause.
        if (step === "clear" && !painted && run.isWaiting()) await run.take(1000);
        idle = painted && step === "clear" ? 0 : idle + 1;
        if (idle >= FEWEST_PRESSES) break;
      }
    }
  }
  return false;
}

/** The states that can be reached from a state, including itself. */
function reachableFrom(state: State): Set<State> {
  const reachable = new Set([state]);
  for (const each of reachable) for (const to of each.edges.values()) if (isState(to)) reachable.add(to);
  return reachable;
}

/** The sets of states that lead only to each other. */
function trapsAmong(states: State[]): State[][] {
  const free = new Set(states.filter((state) => ![...state.edges.values()].every(isState)));
  for (let size = -1; size !== free.size;) {
    size = free.size;
    for (const state of states)
      if ([...state.edges.values()].some((to) => free.has(to as State))) free.add(state);
  }
  const reachableSets = new Map(
    states.filter((state) => !free.has(state)).map((state) => [state, reachableFrom(state)]),
  );
  const traps: State[][] = [];
  for (const [state, reachable] of reachableSets) {
    const isInnermost = [...reachable].every((each) => reachableSets.get(each)?.has(state));
    if (isInnermost && !traps.some((trap) => trap.includes(state))) traps.push([...reachable]);
  }
  return traps;
}

async function findDeadEnds(walk: Walk, states: State[]): Promise<void> {
  const [start] = states;
  for (const trap of trapsAmong(states)) {
    const [entry] = trap;
    if (!entry) continue;
    // The applet's first screen has nothing to go back to, so the end key counts as a way out of it.
    const isHome = trap.some((state) => state.layers.length === 1 && state.page === start?.page);
    const inside = new Set(trap.map((state) => state.id));
    const keys = walk.handsetKeys.filter((key) => key !== "end");
    const isOut = (run: Run, snapshot: Snapshot) =>
      run.exited || run.errors.length > 0 || !inside.has(snapshot.id);
    if (await tryHarder(walk, trap, isHome ? ["end", ...keys] : keys, isOut)) continue;
    const message = `${frontOf(entry)} has no way out: no keys lead back or exit, and no timeout closes it.`;
    walk.problems.add({ kind: "dead-end", message }, entry.steps);
  }
}

async function findUnreachable(walk: Walk, states: State[]): Promise<void> {
  const { reached, unfinished } = walk.graph;
  if (walk.handsetKeys.some((key) => key in OPPOSITE_ARROW && !walk.keys.includes(key))) return;
  const missedIn = (state: State) => [...state.controls].filter(([group]) => !reached.has(group));
  const suspects = states.filter((state) => !unfinished.has(state.page) && missedIn(state).length > 0);
  await tryHarder(walk, suspects, walk.handsetKeys, (_, { focus, opener }) => {
    for (const control of [focus, opener]) if (control) reached.add(control.group);
    return false;
  });
  const reported = new Set<string>();
  for (const state of suspects) {
    for (const [group, title] of missedIn(state).filter(([each]) => !reported.has(each))) {
      reported.add(group);
      walk.problems.add(
        { kind: "unreachable", message: `No keys reach ${title} in ${frontOf(state)}.` },
        state.steps,
      );
    }
  }
}

function findLostFocus({ problems }: Walk, state: State): void {
  if (state.lostRole === undefined || state.softkeys.some(Boolean)) return;
  // An empty list whose only key exits is fine. For any other control, exiting does not count as a way on.
  const mayQuit = ITEM_ROLES.test(state.lostRole);
  if ([...state.edges.values()].some((to) => to !== state && (to !== "exit" || mayQuit))) return;
  const message = `The last control of ${frontOf(state)} went while it had focus, and nothing took its place.`;
  problems.add({ kind: "focus-lost", message }, state.steps);
}

function findBlankSoftkeys({ problems, keys, handsetKeys }: Walk, state: State): void {
  for (const [key, place, side] of SIDE_KEYS) {
    const to = state.edges.get(key);
    if (state.softkeys[place] !== "" || !to || to === "unknown") continue;
    // Without a clear key, a blank right softkey is the way back.
    if (side === "right" && !handsetKeys.includes("clear")) continue;
    const isAnyKey = keys.filter((other) => state.edges.get(other) === to).length > keys.length / 2;
    const message = `The ${side} softkey does something in ${frontOf(state)}, but has no label.`;
    if (!isAnyKey) problems.add({ kind: "unlabelled", message }, state.steps);
  }
}

/** Adds the problems that only the whole graph shows. `states` must be sorted by their number of keys. */
export async function checkGraph(walk: Walk, states: State[]): Promise<void> {
  for (const state of states) {
    findLostFocus(walk, state);
    findBlankSoftkeys(walk, state);
  }
  await findUnreachable(walk, states);
  await findDeadEnds(walk, states);
}
