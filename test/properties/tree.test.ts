import fc from "fast-check";
import { expect, test } from "vitest";
import { layOut } from "../../src/engine/layout/layout.js";
import { childrenOf, isInLine } from "../../src/engine/tree/responder.js";
import { play, runs, story } from "./random-applet.js";

const everyResponder = (responder) => [responder, ...childrenOf(responder).flatMap(everyResponder)];
const holds = (check) =>
  fc.assert(
    fc.property(story, (each) => play(each, check)),
    runs(60),
  );
const isLayer = (node) => ["window", "layer", "dialog"].includes(node.kind);
const isCutOff = (responder) => isInLine(responder) && responder.bounds.height === 0;
const nodesUnder = (node) => [node, ...node.children().flatMap(nodesUnder)];

test("the order of <For> is the order of the tree, and the mirror matches the tree", () => {
  const outlineOfTree = (responder) => ({
    label: responder.props.label ?? null,
    text: responder.content?.text ?? "",
    children: childrenOf(responder).map(outlineOfTree),
  });
  const outlineOfMirror = (element) => ({
    label: element.getAttribute("aria-label"),
    text: [...element.childNodes].map((child) => child.nodeValue ?? "").join(""),
    children: [...element.children].map(outlineOfMirror),
  });

  holds(({ application, handle }, root) => {
    expect(outlineOfMirror(handle.element.lastElementChild)).toEqual(outlineOfTree(application.tree.root));
    const responders = everyResponder(application.tree.root);
    for (const node of nodesUnder(root).filter((each) => each.holdsChildren && each.kind !== "sentence")) {
      const responder = responders.find((each) => each.props.label === node.name);
      const holder = node.kind === "window" ? responder.lastChild : responder;
      const written = node
        .children()
        .map((child) => (child.kind === "bareText" ? child.text() : isLayer(child) ? "" : `<${child.name}>`));
      const built = childrenOf(holder).map((child) =>
        child.props.label ? `<${child.props.label}>` : child.content.text,
      );
      expect((holder.content?.text ?? "") + built.join("")).toBe(written.join(""));
    }
  });
});

test("focus is on a visible, enabled control of the front layer whenever that has one", () => {
  holds(({ application }) => {
    const { root } = application.tree;
    const front = childrenOf(root).findLast((layer) => layer.visible && layer.props.role !== "toolbar");
    const focused = everyResponder(root).filter((responder) => responder.focused);
    expect(focused.slice(0, 2)).toEqual([root, front]);
    focused.slice(1).forEach((responder, index) => expect(responder.parent === focused[index]).toBe(true));

    const controls = everyResponder(front).filter(
      (each) => each.props.focusable && each.visible && each.enabled && !isCutOff(each),
    );
    const leaf = focused.at(-1);
    if (controls.length > 0)
      expect(controls.includes(leaf) || (leaf.props.scroll && leaf.visible && leaf.enabled)).toBe(true);
    const element = document.activeElement;
    expect(element.closest("[hidden], [aria-hidden=true]")).toBeNull();
    expect(element.getAttribute("aria-label")).toBe(
      (leaf.props.focusable || leaf.props.role ? leaf : front).props.label ?? null,
    );
  });
});

test("a nested layer is above the layer that it stands in", () => {
  holds(({ application }, root) => {
    const order = childrenOf(application.tree.root).map((layer) => layer.props.label);
    for (const owner of nodesUnder(root).filter(isLayer)) {
      for (const nested of nodesUnder(owner)
        .slice(1)
        .filter((node) => isLayer(node) && node.ref.visible)) {
        expect(order.indexOf(nested.name)).toBeGreaterThan(order.indexOf(owner.name));
      }
    }
  });
});

test("layout after any changes equals layout from nothing", () => {
  holds(({ application }) => {
    const { tree } = application;
    const visible = everyResponder(tree.root).filter((responder) => responder.visible);
    const geometry = () =>
      visible.map(({ bounds, overhang, extentHeight, scrollY }) => ({
        ...bounds,
        overhang,
        extentHeight,
        scrollY,
      }));
    const incremental = geometry();
    application.batch(() => {
      for (const responder of visible) {
        responder.sizes = undefined;
        tree.unmeasured.add(responder);
      }
      layOut(tree);
    });
    expect(incremental).toEqual(geometry());
  });
});
