import type { Responder } from "../../engine/tree/responder.js";
import { isControl, subtreeOf } from "./reading.js";

/** How many rows of a windowed list are told apart. */
const MOST_ROWS = 10;
/** How often a list may outgrow what is known of it. After that, new items count as its last. */
const MOST_GROWTHS = 2;

export interface Control {
  readonly responder: Responder;
  /** The same in every run. */
  readonly id: string;
  /** What it shares with the controls that are reached if it is: the days of a calendar, the rows of a list. */
  readonly group: string;
}

/** The components and roles from its layer down, which the items of one list share. */
export function kindOf(responder: Responder): string {
  const own = `${responder.component}:${responder.props.role ?? ""}`;
  return responder.layer || !responder.parent ? own : `${kindOf(responder.parent)}/${own}`;
}

/** Gives controls names that ignore their text, and of which there are only so many however a list grows. */
export function createControlNamer() {
  const lists = new Map<string, { length: number; growths: number }>();

  function knownLength(kind: string, length: number): number {
    const list = lists.get(kind) ?? { length, growths: 0 };
    lists.set(
      kind,
      length > list.length && list.growths < MOST_GROWTHS ? { length, growths: list.growths + 1 } : list,
    );
    return lists.get(kind)?.length ?? length;
  }

  return function controlsOf(layer: Responder, page: number, focus: Responder | undefined): Control[] {
    const kinds = new Map<string, Responder[]>();
    // Those that are hidden or disabled keep their places, so that the others keep their names.
    for (const responder of subtreeOf(layer)) {
      if (!responder.props.focusable && responder !== focus) continue;
      const kind = `${page} ${kindOf(responder)}`;
      const alike = kinds.get(kind) ?? [];
      alike.push(responder);
      kinds.set(kind, alike);
    }
    return [...kinds].flatMap(([kind, alike]) => {
      const last = knownLength(kind, alike.length) - 1;
      return alike.flatMap((responder, index) => {
        if (responder !== focus && !isControl(responder)) return [];
        const { aria, role } = responder.props;
        const row = aria?.["posinset"] ?? aria?.["rowindex"];
        if (row !== undefined)
          return { responder, id: `${kind} ${Math.min(Number(row), MOST_ROWS)}`, group: kind };
        const id = role === "gridcell" ? kind : `${kind} ${Math.min(index, last)}`;
        // A document has responders only for the links near its view.
        return { responder, id, group: role === "link" && responder.isPart ? kind : id };
      });
    });
  };
}
