import type { Group } from "./blocks.js";
import { declared, LIST } from "./elements.js";
import type { Flow } from "./flow.js";
import { bullet, numeral } from "./list-markers.js";
import type { Attributes } from "./tags.js";

/** Deeper groups merge into the one around them, which keeps the mirror far within the engine's depth. */
const MOST_GROUPS = 24;

export const createGroup = (role: Group["role"], parent: Group | undefined, marker?: string): Group => ({
  role,
  parent,
  depth: (parent?.depth ?? 0) + 1,
  marker,
});

interface OpenList {
  readonly group: Group;
  nextItem(attributes: Attributes): Group;
}

const integer = (text: string | undefined) =>
  text && /^\s*-?\d{1,9}\s*$/.test(text) ? Number(text) : undefined;

/** Returns the function that puts the flow inside an element's group. That returns what undoes it. */
export function createGrouping(flow: Flow) {
  const lists: OpenList[] = [];

  function createList(isOrdered: boolean, attributes: Attributes): OpenList {
    const group = createGroup("list", flow.group);
    const level = lists.length;
    const isBare = (declared(attributes, "list-style") || declared(attributes, "list-style-type")) === "none";
    let number = (integer(attributes["start"]) ?? 1) - 1;
    return {
      group,
      nextItem({ value }) {
        number = integer(value) ?? number + 1;
        const marker = isBare ? "" : isOrdered ? numeral(number, attributes["type"]) : bullet(level);
        if (marker.length >= (group.longestMarker?.length ?? 0)) group.longestMarker = marker;
        return createGroup("listitem", group, marker);
      },
    };
  }

  return (name: string, attributes: Attributes): (() => void) | undefined => {
    const outer = flow.group;
    const listsBefore = lists.length;
    if ((outer?.depth ?? 0) >= MOST_GROUPS) return undefined;
    if (LIST.test(name)) {
      const list = createList(name === "ol", attributes);
      lists.push(list);
      // What stands in a list outside any item goes in one without a marker.
      flow.group = createGroup("listitem", list.group);
    } else if (name === "li")
      flow.group = (lists[listsBefore - 1] ?? createList(false, {})).nextItem(attributes);
    else if (name === "blockquote") flow.group = createGroup(name, outer);
    else if (name === "dt") flow.group = createGroup("term", outer);
    else if (name === "dd") flow.group = createGroup("definition", outer);
    else return undefined;
    return () => {
      lists.length = listsBefore;
      flow.group = outer?.role === "listitem" && outer.marker === undefined ? { ...outer } : outer;
    };
  };
}
