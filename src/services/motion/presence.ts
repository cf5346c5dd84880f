// Enter and exit animations. What leaves is gone from the tree at once, and only its picture lingers.
import { isEmpty, overlaps, translate } from "../../engine/geometry/rect.js";
import { toRounded, trace } from "../../engine/paint/corners.js";
import { scaleAbout } from "../../engine/paint/group.js";
import type { Cancel } from "../../engine/runtime/host.js";
import { layersOver } from "../../engine/tree/layer-order.js";
import { rectWithin, visibleRect } from "../../engine/tree/regions.js";
import { layerOf, Tier, type Responder } from "../../engine/tree/responder.js";
import { resolveColor, styleOf } from "../../engine/tree/style.js";
import type { Tree } from "../../engine/tree/tree.js";
import { animate, mayAnimate } from "./animate.js";
import { decorate } from "./decorators.js";
import { poseOf, type MotionEffect } from "./effects.js";
import { addOverlay, clipTo, drawPicture, takePicture } from "./overlays.js";

export interface Effects {
  readonly enter?: MotionEffect | false;
  readonly exit?: MotionEffect | false;
}

type Presence = ReturnType<typeof createPresence>;

const presences = new WeakMap<Tree, Presence>();

export function presenceIn(tree: Tree): Presence {
  const presence = presences.get(tree) ?? createPresence(tree);
  presences.set(tree, presence);
  return presence;
}

function enter(responder: Responder, effect: MotionEffect): void {
  const { parent, bounds, props } = responder;
  if (!parent) return;
  parent.childReach = Math.max(
    parent.childReach,
    Math.abs(poseOf(effect, 1, bounds).y) + bounds.height * (effect.scale ?? 1),
  );
  decorate(responder, effect, {
    kind: "enter",
    region: parent,
    wrap: (next, progress) => (pass, rect, room) => {
      const pose = poseOf(effect, 1 - progress, rect, props.rightToLeft);
      next(pass, translate(rect, pose.x, pose.y), room, pose);
    },
  });
}

/** Returns the function that starts the animation, once it is sure that the responder has gone. */
function prepareExit(responder: Responder, effect: MotionEffect): (() => Cancel) | undefined {
  const { tree, props, parent } = responder;
  const { application } = tree.stage;
  const screen = application.host.surface;
  const rect = visibleRect(responder);
  const covers = (layer: Responder) =>
    layer.visible &&
    layer.layer?.tier === Tier.window &&
    (layer.props.backdrop ?? overlaps(layer.bounds, rect));
  const home = layerOf(responder) ?? responder;
  if (!screen || !parent || isEmpty(rect) || layersOver(home).some(covers)) return undefined;
  const { lastLayerOrder } = tree;
  const isCoveredSince = () =>
    layersOver(tree.base).some((layer) => (layer.layer?.order ?? 0) > lastLayerOrder && covers(layer));
  const room = visibleRect(parent);
  const shape = toRounded(rectWithin(responder), styleOf(responder).radius, props.rightToLeft);

  return () => {
    // Its picture would lie over a window that has opened meanwhile.
    if (isCoveredSince()) return () => undefined;
    const [picture, release] = takePicture(screen);
    let progress = 0;
    const remove = addOverlay(application, screen, (context) => {
      const pose = poseOf(effect, progress, rect, props.rightToLeft);
      clipTo(context, room);
      if (props.backdrop) {
        context.globalAlpha = Math.max(0, 1 - progress);
        context.fillStyle = resolveColor(props.theme, props.backdrop);
        context.fillRect(room.x, room.y, room.width, room.height);
      }
      context.beginPath();
      trace(context, {
        rect: translate(scaleAbout(shape.rect, rect, pose.scale), pose.x, pose.y),
        radii: shape.radii.map((radius) => radius * pose.scale),
      });
      context.clip();
      drawPicture(context, picture, rect, pose);
    });
    return animate(tree.stage, effect, {
      onStep: (now) => ((progress = now), !isCoveredSince()),
      onDispose: () => (remove(), release()),
    });
  };
}

function createPresence(tree: Tree) {
  const { application } = tree.stage;
  const own = new WeakMap<Responder, () => Effects>();
  const shownAt = new WeakMap<Responder, number>();
  /** What has come or gone in this update. `<For>` takes out and puts back what it moves, which is neither. */
  const changes = new Map<Responder, { wasVisible: boolean; exit?: () => Cancel; around?: Responder }>();
  let exits: Cancel[] = [];

  const effectsOf = (responder: Responder) =>
    own.get(responder)?.() ?? (responder.layer && presence.forLayer?.(responder));
  /** It has been on the screen, so the canvas has its picture. */
  const wasSeen = (responder: Responder) => tree.paints > (shownAt.get(responder) ?? 0);

  function noteLeaving(responder: Responder): void {
    const effect = effectsOf(responder)?.exit;
    if (changes.has(responder) || !responder.visible) return;
    const exit =
      effect && wasSeen(responder) && mayAnimate(tree.stage) ? prepareExit(responder, effect) : undefined;
    changes.set(responder, { wasVisible: true, exit, around: responder.parent });
  }

  tree.onVisible = (responder, visible) => {
    if (!responder.layer && !own.has(responder)) return;
    if (!visible) noteLeaving(responder);
    else if (!changes.has(responder)) changes.set(responder, { wasVisible: false });
  };

  application.afterCommit.add(() => {
    changes.forEach(({ wasVisible, exit, around }, responder) => {
      if (responder.visible === wasVisible) return;
      // A responder that is removed together with its parent has no exit animation of its own.
      if (wasVisible && exit && around?.visible) exits = [...exits.slice(-8), exit()];
      if (wasVisible) return;
      shownAt.set(responder, tree.paints);
      const effect = effectsOf(responder)?.enter;
      if (effect && mayAnimate(tree.stage)) enter(responder, effect);
    });
    changes.clear();
  });

  const presence = {
    /** The effects of the layers that have none of their own. */
    forLayer: undefined as ((layer: Responder) => Effects | undefined) | undefined,
    give: (responder: Responder, effects: () => Effects) => void own.set(responder, effects),
    /** To be called while a responder is still in its place. */
    noteLeaving,
    wasSeen,
    endExits: () => exits.splice(0).forEach((end) => end()),
  };
  return presence;
}
