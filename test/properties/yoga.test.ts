import fc from "fast-check";
import { expect, test } from "vitest";
import Yoga, {
  Align,
  Direction,
  Edge,
  FlexDirection,
  Gutter,
  Justify,
  Wrap,
  MeasureMode,
  PositionType,
  Display,
} from "yoga-layout";
import { flowChildren } from "../../src/engine/tree/box.js";
import { layOut } from "../../src/engine/layout/layout.js";
import { childrenOf, Responder } from "../../src/engine/tree/responder.js";
import { setProp } from "../../src/engine/tree/set-prop.js";
import { insertChild } from "../../src/engine/tree/structure.js";
import { Tree } from "../../src/engine/tree/tree.js";
import { runs } from "./random-applet.js";

const pixels = (max, min = 0) => fc.integer({ min, max });
const maybe = (value, odds = 2) => fc.oneof({ weight: odds - 1, arbitrary: fc.constant(undefined) }, value);
const sides = (max) =>
  fc.record({ top: pixels(max), bottom: pixels(max), start: pixels(max), end: pixels(max) });
const alignment = fc.constantFrom("start", "center", "end", "stretch");

const style = fc
  .record({
    direction: fc.constantFrom("row", "column"),
    gap: maybe(pixels(10)),
    padding: maybe(sides(8)),
    margin: maybe(sides(6), 3),
    grow: maybe(pixels(3), 3),
    shrink: fc.constantFrom(0, 0, 1, 2),
    align: maybe(alignment),
    alignSelf: maybe(alignment, 4),
    justify: maybe(
      fc.constantFrom("start", "center", "end", "space-between", "space-around", "space-evenly"),
    ),
    width: maybe(pixels(220, 30), 3),
    height: maybe(pixels(220, 30), 3),
    minWidth: maybe(pixels(50), 6),
    minHeight: maybe(pixels(50), 6),
    maxWidth: maybe(pixels(250, 50), 6),
    maxHeight: maybe(pixels(250, 50), 6),
    x: maybe(pixels(60, -10), 12),
    y: maybe(pixels(60, -10), 12),
    hidden: maybe(fc.constant(true), 15),
  })
  .map(withoutContradictions);

function withoutContradictions(style) {
  const isAbsolute = style.x !== undefined || style.y !== undefined;
  const within = (size, least = 0, most = Infinity) =>
    size === undefined ? size : Math.min(Math.max(size, least), most);
  // Without a width, Yoga lets an absolute child run past its parent's edge, where ours wraps.
  const width = style.width ?? (isAbsolute ? 40 : undefined);
  return {
    ...style,
    width: within(width, style.minWidth, style.maxWidth),
    height: within(style.height, style.minHeight, style.maxHeight),
  };
}

const specOfDepth = (depth, content) =>
  fc.record({
    style,
    content,
    children: depth === 0 ? fc.constant([]) : fc.array(specOfDepth(depth - 1, content), { maxLength: 3 }),
  });

const contentOf = (spec) => (spec.children.length === 0 ? spec.content : undefined);

const picture = fc
  .tuple(pixels(70, 15), pixels(70, 15))
  .map(([width, height]) => ({ width, height, widthWithin: () => width, heightAt: () => height }));

/** This many pixels of text, which breaks anywhere onto lines 10 high. */
const text = pixels(300, 15).map((length) => ({
  length,
  widthWithin: (available) => Math.min(length, available),
  heightAt: (width) => 10 * Math.ceil(length / Math.max(width, 20)),
}));

function ours(spec, rightToLeft) {
  const tree = new Tree(480, 480, () => {}, {});
  function build(each, parent) {
    const responder = new Responder(tree, "Responder");
    for (const [name, value] of Object.entries({ ...each.style, rightToLeft }))
      setProp(responder, name, value);
    responder.content = contentOf(each);
    insertChild(parent, responder);
    for (const child of each.children) build(child, responder);
    return responder;
  }
  const root = build(spec, tree.base);
  layOut(tree);
  return root;
}

const ALIGN = { start: Align.FlexStart, center: Align.Center, end: Align.FlexEnd, stretch: Align.Stretch };
const JUSTIFY = {
  start: Justify.FlexStart,
  center: Justify.Center,
  end: Justify.FlexEnd,
  "space-between": Justify.SpaceBetween,
  "space-around": Justify.SpaceAround,
  "space-evenly": Justify.SpaceEvenly,
};
const EDGES = { top: Edge.Top, bottom: Edge.Bottom, start: Edge.Start, end: Edge.End };
const unrounded = Yoga.Config.create();
unrounded.setPointScaleFactor(0);

/** `onCloseCall` hears of text whose number of lines depends on the rounding. */
function yogas(spec, onCloseCall) {
  const { style } = spec;
  const node = Yoga.Node.create(unrounded);
  node.setFlexDirection(style.direction === "row" ? FlexDirection.Row : FlexDirection.Column);
  node.setFlexWrap(style.wrap ? Wrap.Wrap : Wrap.NoWrap);
  node.setGap(Gutter.All, style.gap);
  node.setFlexGrow(style.grow);
  node.setFlexShrink(style.shrink);
  node.setAlignItems(ALIGN[style.align ?? "stretch"]);
  node.setAlignSelf(ALIGN[style.alignSelf] ?? Align.Auto);
  node.setJustifyContent(JUSTIFY[style.justify ?? "start"]);
  for (const name of ["Width", "Height", "MinWidth", "MinHeight", "MaxWidth", "MaxHeight"]) {
    node[`set${name}`](style[name[0].toLowerCase() + name.slice(1)]);
  }
  for (const [name, edge] of Object.entries(EDGES)) {
    node.setPadding(edge, style.padding?.[name]);
    node.setMargin(edge, style.margin?.[name]);
  }
  if (style.x !== undefined || style.y !== undefined) {
    node.setPositionType(PositionType.Absolute);
    node.setPosition(Edge.Start, style.x ?? 0);
    node.setPosition(Edge.Top, style.y ?? 0);
  }
  if (style.hidden) node.setDisplay(Display.None);
  const content = contentOf(spec);
  if (content) {
    node.setMeasureFunc((available, mode) => {
      const natural = content.widthWithin(Number.isNaN(available) ? Infinity : available);
      const width = mode === MeasureMode.Exactly ? available : natural;
      if (content.heightAt(width - 2) !== content.heightAt(width + 2) && width % 1 !== 0) onCloseCall();
      return { width, height: content.heightAt(width) };
    });
  }
  spec.children.forEach((child, index) => node.insertChild(yogas(child, onCloseCall), index));
  return node;
}

/**
 * When a flexing child hits a limit, CSS and we share out again until none does, but Yoga stops after two
 * passes. The tests of layout have those cases.
 */
function flexHitsALimit(parent) {
  const isRow = parent.props.direction === "row";
  const flexing = flowChildren(parent).filter(({ props }) => props.grow || props.shrink);
  const atLimit = ({ props, bounds }) => {
    const { top = 0, bottom = 0, start = 0, end = 0 } = props.padding ?? {};
    const limits = isRow
      ? [props.minWidth, props.maxWidth, start + end]
      : [props.minHeight, props.maxHeight, top + bottom];
    return limits.includes(isRow ? bounds.width : bounds.height);
  };
  return flexing.some(atLimit) || childrenOf(parent).some(flexHitsALimit);
}

function differences(responder, node, path) {
  if (!responder.visible) return [];
  const { left: x, top: y, width, height } = node.getComputedLayout();
  const off = Object.entries({ x, y, width, height }).filter(
    ([name, value]) => Math.abs(responder.bounds[name] - value) > 0.5 + path.length,
  );
  return [
    ...off.map(
      ([name, value]) => `${path.join(".")}: ${name} is ${responder.bounds[name]}, and Yoga's ${value}`,
    ),
    ...childrenOf(responder).flatMap((child, index) =>
      differences(child, node.getChild(index), [...path, index]),
    ),
  ];
}

/** Yoga wraps the text in something too wide for its parent to the parent's width, and we to its own. */
function spillsSideways(parent) {
  const { start = 0, end = 0 } = parent.props.padding ?? {};
  const room = parent.bounds.width - start - end;
  const widthOf = ({ bounds, props }) => bounds.width + (props.margin?.start ?? 0) + (props.margin?.end ?? 0);
  const spills = (child) =>
    child.bounds.x < 0 || child.bounds.x + child.bounds.width > parent.bounds.width || widthOf(child) > room;
  return childrenOf(parent).some((child) => child.visible && (spills(child) || spillsSideways(child)));
}

/** Yoga does not measure what is in a container without room, and divides by zero in one without a flow. */
function isDegenerate(parent) {
  if (!parent.visible || !parent.firstChild) return false;
  const { top = 0, bottom = 0, start = 0, end = 0 } = parent.props.padding ?? {};
  const room = Math.min(parent.bounds.width - start - end, parent.bounds.height - top - bottom);
  return room <= 12 || flowChildren(parent).length === 0 || childrenOf(parent).some(isDegenerate);
}

const sizeOf = (spec) => spec.children.reduce((sum, child) => sum + sizeOf(child), 1);

function expectYogasLayout(tree, isComparable) {
  let compared = 0;
  const property = fc.property(tree, fc.boolean(), (generated, rightToLeft) => {
    const { direction, gap, padding, align, justify, wrap } = generated.style;
    const spec = {
      ...generated,
      style: { direction, gap, padding, align, justify, wrap, width: 480, height: 480, shrink: 0 },
    };
    const root = ours(spec, rightToLeft);
    fc.pre(spec.children.length > 0 && !flexHitsALimit(root) && !isDegenerate(root) && isComparable(root));
    let closeCall = false;
    const oracle = yogas(spec, () => (closeCall = true));
    oracle.calculateLayout(480, 480, rightToLeft ? Direction.RTL : Direction.LTR);
    const found = differences(root, oracle, []);
    oracle.freeRecursive();
    fc.pre(!closeCall);
    expect(found).toEqual([]);
    compared += sizeOf(spec);
  });
  fc.assert(property, runs(300));
  // The conditions above must not leave only trivial trees.
  expect(compared).toBeGreaterThan(300 * 4);
}

test("layout equals Yoga's, to the rounding", () => {
  expectYogasLayout(specOfDepth(3, picture), () => true);
});

test("layout with wrapping text equals Yoga's, to the rounding", () => {
  expectYogasLayout(specOfDepth(2, text), (root) => !spillsSideways(root));
});

const percent = fc.constantFrom("10%", "25%", "33.333%", "50%", "62.5%", "100%");
const withStyle = (spec, more) => ({ ...spec, style: { ...spec.style, ...more } });
/** Yoga flexes from the width before its limits, and in a row that wraps it aligns without the margins. CSS does neither. */
const inPercent = (spec, width) => withStyle(spec, { width, minWidth: undefined, maxWidth: undefined });
/** Yoga also takes an only child that both grows and shrinks to have no width when it breaks the lines. */
const forWrapping = (spec) =>
  withStyle(spec, {
    margin: { ...spec.style.margin, top: 0, bottom: 0 },
    shrink: spec.style.grow ? 0 : spec.style.shrink,
  });
const withChildren = (spec, children) => ({ ...spec, children });

test("rows that wrap equal Yoga's, to the rounding", () => {
  const item = fc
    .tuple(specOfDepth(1, picture), maybe(percent, 3))
    .map(([spec, width]) => forWrapping(width ? inPercent(spec, width) : spec));
  const row = fc
    .tuple(specOfDepth(0, picture), fc.array(item, { minLength: 4, maxLength: 10 }))
    .map(([spec, children]) => withChildren(withStyle(spec, { direction: "row", wrap: true }), children));
  expectYogasLayout(row, () => true);
});

test("widths in percent equal Yoga's, in rows and columns", () => {
  const sized = (specs) => fc.tuple(specs, percent).map(([spec, width]) => inPercent(spec, width));
  const parentOf = (child) =>
    fc
      .tuple(specOfDepth(0, picture), fc.array(child, { minLength: 1, maxLength: 3 }))
      .map((both) => withChildren(...both));
  expectYogasLayout(parentOf(sized(parentOf(sized(specOfDepth(0, picture))))), () => true);
});
