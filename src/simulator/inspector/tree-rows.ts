import { childrenOf, type Responder } from "../../engine/tree/responder.js";
import { responderNameOf, type ResponderName } from "./responder-name.js";

const MOST_SIBLINGS = 50;
const MOST_ROWS = 400;

export interface TreeRow {
  /** It is missing in a row such as "120 more". */
  readonly responder?: Responder;
  readonly level: number;
  readonly name: ResponderName;
  readonly states: readonly string[];
  readonly onFocusPath?: boolean;
  /** It is undefined if the responder has no children. */
  readonly expanded?: boolean;
}

function statesOf(responder: Responder, hasFocus: boolean): string[] {
  const { visible, enabled, props } = responder;
  const holds = {
    focused: hasFocus,
    hidden: !visible,
    disabled: !enabled,
    checked: String(props.aria?.["checked"]) === "true",
    selected: String(props.aria?.["selected"]) === "true",
  };
  return Object.entries(holds).flatMap(([state, isSo]) => (isSo ? [state] : []));
}

const isInControl = ({ parent }: Responder): boolean =>
  parent !== undefined && (Boolean(parent.props.focusable) || isInControl(parent));

/** The tree as a list. However large it is, the rows are few, and the focus path is among them. */
export function treeRows(
  root: Responder,
  focusPath: readonly Responder[],
  options: { readonly showsParts: boolean; readonly folded: WeakSet<Responder> },
): TreeRow[] {
  const rows: TreeRow[] = [];
  const focused = focusPath[focusPath.length - 1];
  // An inner part with text, such as a dialog's message, gets a row unless that text already names a control.
  const isShown = (responder: Responder) =>
    options.showsParts ||
    !responder.isPart ||
    responder.props.focusable ||
    responder === focused ||
    (responder.content?.text && !isInControl(responder));
  const shownIn = (parent: Responder): Responder[] =>
    childrenOf(parent).flatMap((child) => (isShown(child) ? [child] : shownIn(child)));

  function add(responder: Responder, level: number): void {
    const children = shownIn(responder);
    const expanded = children.length > 0 ? !options.folded.has(responder) : undefined;
    const states = statesOf(responder, responder === focused);
    rows.push({
      responder,
      level,
      name: responderNameOf(responder),
      states,
      onFocusPath: focusPath.includes(responder),
      expanded,
    });
    if (!expanded) return;

    const focusAt = children.findIndex((child) => focusPath.includes(child));
    const first = Math.max(0, Math.min(focusAt - MOST_SIBLINGS / 2, children.length - MOST_SIBLINGS));
    let skipped = 0;
    const addSkipped = () => {
      const name = { component: `${skipped.toLocaleString("en")} more`, caption: "", isPart: true };
      if (skipped > 0) rows.push({ level: level + 1, name, states: [] });
      skipped = 0;
    };
    children.forEach((child, index) => {
      const fits = index >= first && index < first + MOST_SIBLINGS && rows.length < MOST_ROWS;
      if (fits || index === focusAt) {
        addSkipped();
        add(child, level + 1);
      } else skipped++;
    });
    addSkipped();
  }

  add(root, 1);
  return rows;
}
