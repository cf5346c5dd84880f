import type { Responder } from "../../engine/tree/responder.js";
import { isControl, subtreeOf } from "./queries.js";

/** How many rows of a windowed list are told apart. */
const MOST_ROWS = 10;
/** How many times a list may grow and still get new ids. After that, new items share the id of its last item. */
const MOST_GROWTHS = 2;

export interface Control {
  readonly responder: Responder;
  /** Identifies the control across restarts of the applet. */
  readonly id: string;
  /** If one control of a group gets focus, all count as reachable. A calendar's days are a group, and so are a list's rows. */
  readonly group: string;
}

/** The path of components and roles from its layer down. It is the same for all the items of a list. */
function kindOf(responder: Responder): string {
  const own = `${responder.component}:${responder.props.role ?? ""}`;
  return responder.layer || !responder.parent ? own : `${kindOf(responder.parent)}/${own}`;
}

/** Lists a layer's controls. Their ids ignore text and are limited in number, so a growing list cannot make the walk endless. */
export function createControlLister() {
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
    // Hidden and disabled controls are counted too, so that the others keep their ids.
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
