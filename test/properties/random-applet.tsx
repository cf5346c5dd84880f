import fc from "fast-check";
import { batch, createContext, createSignal, For, untrack, useContext } from "solid-js";
import { Dynamic } from "solid-js/web";
import {
  Button,
  Icon,
  Label,
  Layer,
  Link,
  MenuItem,
  MessageDialog,
  Motion,
  MotionProvider,
  Responder,
  TextMenu,
  TitleWindow,
} from "solid-responder";
import { renderRigged } from "../support/rigged.js";

/** More runs, or other seeds, for a longer hunt: PROPERTY_RUNS=20 PROPERTY_SEED=7 npm test. */
export const runs = (count) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: count * Number(process.env.PROPERTY_RUNS ?? 1),
});

const pixels = (max, min = 0) => fc.integer({ min, max });
const rarely = (value) =>
  fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });
const often = (value) => fc.option(value, { nil: undefined, freq: 2 });
const color = fc.constantFrom("#d33", "#3a7", "#246bce", "rgba(250, 200, 0, 0.5)", "#0004", "white");
const text = fc.constantFrom(
  "",
  "Hi",
  "jiffy Ågot",
  "A longer line of text that has to wrap",
  "one\ntwo",
  "W".repeat(30),
  "Ổ Ẵm jfJ",
  "إِلَى Cape Town ١٢",
);

const fill = fc.oneof(
  { weight: 3, arbitrary: color },
  fc.record({
    gradient: fc.array(color, { minLength: 2, maxLength: 3 }),
    angle: fc.constantFrom(90, 135, 180, "radial"),
  }),
);
const radius = fc.oneof(
  { weight: 3, arbitrary: pixels(20) },
  fc.record({ topStart: pixels(20), bottomEnd: pixels(9) }),
);
const EFFECTS = {
  shadow: rarely(
    fc.oneof(pixels(5, 1), fc.record({ blur: pixels(6), x: pixels(5, -5), y: pixels(5, -5), color })),
  ),
  opacity: rarely(fc.constantFrom(0, 0.3, 0.8, 1)),
  offsetX: rarely(pixels(30, -30)),
  offsetY: rarely(pixels(50, -50)),
  scale: rarely(fc.constantFrom(0.6, 1, 1.1, 1.7)),
};

const PROPS = {
  direction: often(fc.constantFrom("row", "column")),
  gap: often(pixels(9)),
  padding: often(pixels(9)),
  margin: rarely(pixels(7)),
  grow: rarely(pixels(2)),
  align: rarely(fc.constantFrom("start", "center", "end")),
  justify: rarely(fc.constantFrom("center", "end", "space-between")),
  width: rarely(fc.oneof(pixels(200), fc.constantFrom("30%", "50%"))),
  height: rarely(pixels(140)),
  x: rarely(pixels(90, -20)),
  scroll: rarely(fc.constant(true)),
  background: often(fill),
  radius: often(radius),
  ...EFFECTS,
  focusedStyle: rarely(fc.record({ background: fill, color, radius, ...EFFECTS })),
  wrap: rarely(fc.constant(true)),
  borderColor: often(color),
  borderWidth: rarely(pixels(4)),
  color: rarely(color),
  fontSize: rarely(pixels(24, 9)),
  italic: rarely(fc.constant(true)),
  lines: rarely(pixels(2, 1)),
  dir: rarely(fc.constantFrom("ltr", "rtl", "auto")),
  textAlign: rarely(fc.constantFrom("center", "end")),
  hidden: rarely(fc.boolean()),
  disabled: rarely(fc.boolean()),
  focusable: often(fc.boolean()),
};

function draw({ graphics, width, height }, shade) {
  graphics.ellipse(1, 1, width - 2, height - 2, { fill: shade, stroke: "#000" });
  graphics.polygon(
    [
      [3, 3],
      [40, 9],
      [12, 31],
    ],
    { fill: "#0a08" },
  );
  graphics.clip(5, 5, 30, 14, () => graphics.text("clip", 0, 0));
  graphics.line(
    [
      [0, height],
      [width / 2, 2],
    ],
    { stroke: "#00f", lineWidth: 3 },
  );
}

const IsAnimated = createContext(false);

function Children(props) {
  const list = () => <For each={props.node.children()}>{(child) => <Node node={child} />}</For>;
  const animated = () => <Motion enter={{ opacity: 0, offsetY: 30, scale: 0.5 }}>{list()}</Motion>;
  return untrack(useContext(IsAnimated) ? animated : list);
}

const Animated = (props) => (
  <MotionProvider>
    <IsAnimated.Provider value={true}>
      <Node node={props.root} />
    </IsAnimated.Provider>
  </MotionProvider>
);

const KINDS = {
  box: (props) => (
    <Responder {...props.common}>
      <Children node={props.node} />
    </Responder>
  ),
  drawing: (props) => (
    <Responder
      minHeight={20}
      minWidth={20}
      {...props.common}
      onRender={(event) => draw(event, props.common.color)}
    >
      <Children node={props.node} />
    </Responder>
  ),
  label: (props) => <Label {...props.common}>{props.node.text()}</Label>,
  sentence: (props) => (
    <Label {...props.common}>
      Just <Label background="#fd5">{props.node.text()}</Label>{" "}
      <Icon icon="M2 2h20L12 22z" size={props.common.height} />
      <For each={props.node.children()}>
        {(child) => <Node node={child} kind={child.kind === "sentence" ? "box" : undefined} />}
      </For>
    </Label>
  ),
  link: (props) => (
    <Link {...props.common}>
      see {props.node.text()} <Icon icon="M2 2h20L12 22z" />
    </Link>
  ),
  bareText: (props) => <>{props.node.text()}</>,
  button: (props) => <Button {...props.common}>{props.node.text()}</Button>,
  menu: (props) => (
    <TextMenu {...props.common}>
      <For each={[1, 2, 3, 4, 5, 6]}>
        {(number) => (
          <MenuItem>
            {number} {props.node.text()}
          </MenuItem>
        )}
      </For>
    </TextMenu>
  ),
  window: (props) => (
    <TitleWindow {...props.common} title={props.node.text()}>
      <Children node={props.node} />
    </TitleWindow>
  ),
  layer: (props) => (
    <Layer anchor="end" {...props.common}>
      <Children node={props.node} />
    </Layer>
  ),
  dialog: (props) => (
    <MessageDialog icon="info" {...props.common}>
      {props.node.text()}
    </MessageDialog>
  ),
};

function Node(props) {
  const common = () => ({
    ...props.node.props(),
    label: props.node.name,
    ref: (ref) => (props.node.ref = ref),
  });
  return <Dynamic component={KINDS[props.kind ?? props.node.kind]} node={props.node} common={common()} />;
}

const kind = fc.constantFrom(
  ...["box", "box", "box", "drawing", "label", "label", "bareText", "button", "button", "button", "menu"],
  ...["sentence", "sentence", "link", "link"],
);
const layerKind = fc.constantFrom("window", "layer", "dialog");
const anyKind = fc.oneof({ weight: 12, arbitrary: kind }, { weight: 1, arbitrary: layerKind });
const specOfDepth = (depth) =>
  fc.record({
    kind: anyKind,
    props: fc.record(PROPS),
    text,
    children: depth === 0 ? fc.constant([]) : fc.array(specOfDepth(depth - 1), { maxLength: 4 }),
  });

const pick = fc.nat(999);
const edit = fc.oneof(
  ...Object.entries(PROPS).map(([name, value]) =>
    fc.record({ do: fc.constant("set"), pick, name: fc.constant(name), value }),
  ),
  { weight: 4, arbitrary: fc.record({ do: fc.constant("text"), pick, text }) },
  { weight: 5, arbitrary: fc.record({ do: fc.constant("insert"), pick, at: pick, spec: specOfDepth(1) }) },
  { weight: 5, arbitrary: fc.record({ do: fc.constant("remove"), pick, at: pick }) },
  {
    weight: 5,
    arbitrary: fc.record({ do: fc.constant("shuffle"), pick, order: fc.array(pick, { minLength: 8 }) }),
  },
  {
    weight: 4,
    arbitrary: fc.record({ do: fc.constantFrom("focus", "toFront", "toBack", "scrollIntoView"), pick }),
  },
  { weight: 3, arbitrary: fc.record({ do: fc.constant("scroll"), pick, y: pixels(60) }) },
  {
    weight: 1,
    arbitrary: fc.record({ do: fc.constant("resize"), width: pixels(260, 100), height: pixels(330, 120) }),
  },
);
const key = fc.constantFrom("down", "down", "down", "up", "left", "right", "select");

/** A tree, and steps that each press a key or make a few edits in one update. */
export const story = fc.record({
  inWindow: fc.boolean(),
  tree: fc.array(specOfDepth(2), { minLength: 1, maxLength: 6 }),
  steps: fc.array(fc.oneof(key, fc.array(edit, { minLength: 1, maxLength: 3 })), {
    minLength: 10,
    maxLength: 25,
  }),
});

/** Plays a story, calling `check` with the applet and its model at the start and after each step. */
export function play({ inWindow, tree, steps }, check, isAnimated = false) {
  let count = 0;
  function createNode(spec) {
    const [props, setProps] = createSignal(spec.props);
    const [text, setText] = createSignal(spec.text);
    const holdsChildren = ["box", "drawing", "sentence", "window", "layer"].includes(spec.kind);
    const [children, setChildren] = createSignal(holdsChildren ? spec.children.map(createNode) : []);
    return {
      kind: spec.kind,
      name: `n${count++}`,
      holdsChildren,
      props,
      setProps,
      text,
      setText,
      children,
      setChildren,
    };
  }
  const root = createNode({
    kind: inWindow ? "window" : "box",
    props: { grow: 1, scroll: !inWindow },
    text: "Top",
    children: tree,
  });
  const nodesUnder = (node) => [node, ...node.children().flatMap(nodesUnder)];
  const [size, setSize] = createSignal({ width: 240, height: 320 });
  const applet = renderRigged(() => (isAnimated ? <Animated root={root} /> : <Node node={root} />), {
    get width() {
      return size().width;
    },
    get height() {
      return size().height;
    },
    onError(error) {
      throw error;
    },
  });

  function apply(step) {
    const choose = (nodes) => nodes[step.pick % nodes.length];
    const node = choose(nodesUnder(root));
    const parent = choose(nodesUnder(root).filter((each) => each.holdsChildren));
    const spliced = (...change) =>
      parent.setChildren((all) => all.toSpliced(step.at % (all.length || 1), ...change));
    const rank = (all, child) => step.order[all.indexOf(child) % step.order.length];
    if (step.do === "set") node.setProps((props) => ({ ...props, [step.name]: step.value }));
    else if (step.do === "text") node.setText(step.text);
    else if (step.do === "insert") spliced(0, createNode(step.spec));
    else if (step.do === "remove") spliced(1);
    else if (step.do === "shuffle")
      parent.setChildren((all) => all.toSorted((a, b) => rank(all, a) - rank(all, b)));
    else if (step.do === "scroll") parent.ref?.scrollTo({ y: step.y });
    else if (step.do === "resize") setSize(step);
    else node.ref?.[step.do]();
  }

  try {
    check(applet, root);
    for (const step of steps) {
      if (typeof step === "string") applet.press(step);
      else batch(() => step.forEach(apply));
      check(applet, root);
    }
  } finally {
    applet.unmount();
  }
}
