import { children, createComponent, createMemo, untrack, type JSX } from "solid-js";
import { Responder as Box } from "../../engine/tree/responder.js";
import { useOuter } from "../../solid/contexts.js";
import { follow, onDispose } from "../../solid/internals.js";
import { Responder } from "../../solid/primitives.js";
import { checkTiming } from "./animate.js";
import { checkAway, fade, type MotionEffect } from "./effects.js";
import { presenceIn, type Effects } from "./presence.js";

export interface MotionProps {
  /** The animation for a child that appears, or `false` for none. Default: `fade`. */
  enter?: MotionEffect | false;
  /** The animation for a child that is removed, or `false` for none. Default: `enter`, played backwards. */
  exit?: MotionEffect | false;
  /** Any content, such as a `<Show>` or a `<For>`. */
  children?: JSX.Element;
}

export function checkedEffect(user: string, effect: MotionEffect | false): MotionEffect | false {
  if (effect === false) return effect;
  checkAway(user, effect);
  checkTiming(user, effect);
  return effect;
}

/** Animates its children as they appear and disappear. Put it around a `<Show>` or a `<For>`, or inside one. */
export function Motion(props: MotionProps): JSX.Element {
  const presence = presenceIn(useOuter("<Motion>").tree);
  let effects: Effects = {};
  follow(() => {
    const enter = checkedEffect("<Motion>", props.enter ?? fade);
    effects = { enter, exit: checkedEffect("<Motion>", props.exit ?? enter) };
  });

  const resolved = children(() => props.children);
  const hasText = createMemo(() =>
    resolved.toArray().some((child) => child && typeof child !== "object" && child !== true),
  );
  // Bare text has no box to move, so it gets one.
  const content = createMemo(() =>
    hasText()
      ? createComponent(Responder, {
          component: "Motion",
          get children() {
            return resolved();
          },
        })
      : resolved(),
  );

  let boxes: Box[] = [];
  const shown = createMemo(() => {
    const now = ([] as unknown[]).concat(content()).filter((child) => child instanceof Box);
    const kept = new Set(now);
    untrack(() => boxes.forEach((box) => kept.has(box) || presence.noteLeaving(box)));
    boxes = now;
    for (const box of now) presence.give(box, () => effects);
    return content();
  });
  onDispose(() => boxes.forEach(presence.noteLeaving));
  return shown as unknown as JSX.Element;
}
