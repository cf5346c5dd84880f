import fc from "fast-check";
import {
  createEffect,
  createMemo,
  createResource,
  createSignal,
  ErrorBoundary,
  For,
  Show,
  startTransition,
  Suspense,
} from "solid-js";
import { createStore } from "solid-js/store";

const slot = fc.nat(2);
const value = fc.nat(3);

const { node } = fc.letrec((tie) => {
  const children = fc.array(tie("node"), { minLength: 1, maxLength: 3 });
  const leaf = (kind) => fc.record({ kind: fc.constant(kind), slot });
  const holder = (kind) => fc.record({ kind: fc.constant(kind), slot, children });
  return {
    node: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      fc.oneof(
        ...["signal", "bare", "memo", "store", "resource", "list", "effectThrows", "throws"].map(leaf),
      ),
      ...["box", "show", "for", "suspense", "boundary"].map(holder),
    ),
  };
});

const change = fc.record({
  what: fc.constantFrom("signal", "signal", "store", "push", "shift"),
  slot,
  value,
});
const step = fc.oneof(
  fc.record({ how: fc.constantFrom("set", "key", "transition"), change }),
  fc.record({ how: fc.constant("resolve"), slot }),
);

export const program = fc.record({
  nodes: fc.array(node, { minLength: 1, maxLength: 4 }),
  steps: fc.array(step, { maxLength: 10 }),
});

const turn = () => new Promise((resolve) => setImmediate(resolve));

/** One run of a program, made of a renderer's `Box`, `Text` and `List`. */
export function createRun({ nodes, steps }, { Box, Text, List }) {
  const signals = [0, 1, 2].map(() => createSignal(1));
  const [store, setStore] = createStore({ numbers: [0, 0, 0], rows: ["a"] });
  const requests = [[], [], []];
  const read = (at) => signals[at][0]();
  const all = (children) => children.map((child) => <Node spec={child} />);
  let rowsMade = 0;
  let onKey;

  const Node = (props) => build(props.spec.kind, props.spec.slot, props.spec.children);

  function build(kind, at, children) {
    if (kind === "signal") return <Text>s{read(at)};</Text>;
    if (kind === "bare") return <>b{read(at)};</>;
    if (kind === "store") return <Text>t{store.numbers[at]};</Text>;
    if (kind === "list") return <List items={store.rows.slice(-2)}>{(row) => `${row}${read(at)};`}</List>;
    if (kind === "box") return <Box>{all(children)}</Box>;
    if (kind === "show") return <Show when={read(at) % 2} fallback="off;" children={all(children)} />;
    if (kind === "for") return <For each={store.rows.slice(-2)}>{(row) => [row, all(children)]}</For>;
    if (kind === "suspense") return <Suspense fallback="wait;">{all(children)}</Suspense>;
    if (kind === "boundary")
      return <ErrorBoundary fallback={(error) => `${error.message};`}>{all(children)}</ErrorBoundary>;
    if (kind === "memo") {
      const double = createMemo(() => 2 * read(at));
      return <Text>m{double()};</Text>;
    }
    if (kind === "resource") {
      const fetch = (asked) => new Promise((resolve) => requests[at].push(() => resolve(asked)));
      const [answer] = createResource(() => read(at) + 1, fetch);
      return <Text>r{answer()};</Text>;
    }
    const check = () => {
      if (read(at) === 3) throw new Error("three");
      return read(at);
    };
    if (kind === "throws") return <Text>x{check()};</Text>;
    createEffect(check);
    return "e;";
  }

  function apply({ what, slot: at, value: to }) {
    if (what === "signal") signals[at][1](to);
    else if (what === "store") setStore("numbers", at, to);
    else setStore("rows", (rows) => (what === "push" ? [...rows, `row${++rowsMade}`] : rows.slice(1)));
  }

  const resolve = (at) => requests[at].splice(0).forEach((answer) => answer());

  async function settle() {
    do {
      [0, 1, 2].forEach(resolve);
      await turn();
    } while (requests.some((waiting) => waiting.length > 0));
  }

  return {
    View: () => <Suspense fallback="loading;">{all(nodes)}</Suspense>,
    onKey: () => onKey?.(),
    settle,
    async play(pressKey) {
      await settle();
      for (const each of steps) {
        onKey = () => apply(each.change);
        if (each.how === "resolve") resolve(each.slot);
        else if (each.how === "transition") void startTransition(onKey);
        else if (each.how === "key") pressKey();
        else onKey();
        await turn();
      }
      await settle();
    },
  };
}
