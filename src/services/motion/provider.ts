import { children, type JSX } from "solid-js";
import { layerOf, Tier, type Responder } from "../../engine/tree/responder.js";
import { useOuter } from "../../solid/contexts.js";
import { follow, onDispose } from "../../solid/internals.js";
import { checkTiming, mayAnimate } from "./animate.js";
import { checkAway, rise, slidePages, zoom, type MotionEffect, type PageTransition } from "./effects.js";
import { glideFocus } from "./focus-glide.js";
import { checkedEffect } from "./motion.js";
import { followPages } from "./page-transitions.js";
import { presenceIn } from "./presence.js";
import { glideScroll } from "./smooth-scroll.js";

export interface MotionProviderProps {
  /** The Navigator's page transition, or `false` for none. Default: `slidePages`. */
  pages?: PageTransition | false;
  /** The animation for dialogs and pop-up menus, or `false` for none. Default: `zoom`, or `rise` for those at the bottom of the screen. */
  dialogs?: MotionEffect | false;
  /** The animation for toasts, or `false` for none. Default: `rise`. */
  toasts?: MotionEffect | false;
  /** Whether scrolling is smooth. Default: true. */
  scroll?: boolean;
  /** Whether the highlight glides from one row or button to the next. Default: true. */
  focus?: boolean;
  /** The applet. */
  children?: JSX.Element;
}

/** Scrolling and the highlight share this timing, so that the highlight stands still while rows pass under it. */
const GLIDE = { duration: 120 };
const USER = "<MotionProvider>";

function readSettings({
  pages = slidePages,
  dialogs,
  toasts = rise,
  scroll = true,
  focus = true,
}: MotionProviderProps) {
  if (pages) {
    checkTiming(USER, pages);
    if (!("over" in Object(pages)))
      throw new Error(`${USER} got pages without \`over\`. Give a transition such as \`slidePages\`.`);
    checkAway(USER, pages.over);
    checkAway(USER, pages.under ?? {});
  }
  return {
    pages,
    dialogs: dialogs && checkedEffect(USER, dialogs),
    toasts: checkedEffect(USER, toasts),
    scroll,
    focus,
  };
}

/** Animates the pages, dialogs, toasts, scrolling and focus of the whole Screen. */
export function MotionProvider(props: MotionProviderProps): JSX.Element {
  const { tree } = useOuter(USER);
  const { stage } = tree;
  const { application } = stage;
  const presence = presenceIn(tree);
  if (presence.forLayer)
    throw new Error(`A Screen has room for one ${USER}, and this is a second. Merge them.`);
  let settings = readSettings({});
  follow(() => void (settings = readSettings(props)));

  presence.forLayer = ({ layer, props: { backdrop, anchor } }) => {
    const effect =
      layer?.tier === Tier.toast
        ? settings.toasts
        : backdrop && (settings.dialogs ?? (anchor === "end" ? rise : zoom));
    return effect ? { enter: effect, exit: effect } : undefined;
  };

  // Nothing glides in a window that has just opened, or during a page transition.
  const mayGlide = (responder: Responder) => {
    const layer = layerOf(responder);
    return layer?.focused && presence.wasSeen(layer) && !application.compose && mayAnimate(stage);
  };
  tree.onScroll = (scroller, dx, dy) =>
    settings.scroll && mayGlide(scroller) && glideScroll(scroller, dx, dy, GLIDE);

  let focused = tree.focusTarget;
  function followFocus(): void {
    const [from, to] = [focused, (focused = tree.focusTarget)];
    if (from && to && from !== to && settings.focus && mayGlide(to)) glideFocus(from, to, GLIDE);
  }
  application.afterCommit.add(followFocus);

  const stopPages = followPages(stage, () => settings.pages);
  onDispose(() => {
    presence.forLayer = tree.onScroll = undefined;
    application.afterCommit.delete(followFocus);
    stopPages();
  });
  return children(() => props.children) as unknown as JSX.Element;
}
