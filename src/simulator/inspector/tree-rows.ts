import { childrenOf, type Responder } from "../../engine/tree/responder.js";
import { namingOf, type Naming } from "./naming.js";

const MOST_SIBLINGS = 50;
const MOST_ROWS = 400;

export interface TreeRow {
  /** A row that stands for those left out has none. */
  readonly responder?: Responder;
  readonly level: number;
  readonly naming: Naming;
  readonly states: readonly string[];
  readonly onFocusPath?: boolean;
  /** Undefined without children. */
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
  // A part's text, such as a dialog's message, has no other row unless a control is named by it.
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
      naming: namingOf(responder),
      states,
      onFocusPath: focusPath.includes(responder),
      expanded,
    });
    if (!expanded) return;

    const focusAt = children.findIndex((child) => focusPath.includes(child));
    const first = Math.max(0, Math.min(focusAt - MOST_SIBLINGS / 2, children.length - MOST_SIBLINGS));
    let skipped = 0;
    const addSkipped = () => {
      const naming = { component: `${skipped.toLocaleString("en")} more`, caption: "", isPart: true };
      if (skipped > 0) rows.push({ level: level + 1, naming, states: [] });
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
