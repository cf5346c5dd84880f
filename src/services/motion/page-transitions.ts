import type { Rect } from "../../engine/geometry/rect.js";
import { frontLayer } from "../../engine/tree/layer-order.js";
import type { Cancel } from "../../engine/runtime/host.js";
import { resolveColor } from "../../engine/tree/style.js";
import type { Stage } from "../../solid/stage.js";
import { animate, mayAnimate } from "./animate.js";
import { poseOf, type PageTransition, type Pose } from "./effects.js";
import { addOverlay, clipTo, drawPicture, areaAboveSoftkeys, takePicture, type Overlay } from "./overlays.js";
import { presenceIn } from "./presence.js";

/** The part of the area in which the page beneath can be seen. */
function uncovered(area: Rect, { x, y, opacity, scale }: Pose): Rect {
  if (opacity < 1 || scale !== 1 || (x && y)) return area;
  return y
    ? { ...area, y: y > 0 ? 0 : area.height + y, height: Math.abs(y) }
    : { ...area, x: x > 0 ? 0 : area.width + x, width: Math.abs(x) };
}

/** Plays a transition between the screen's last picture and the live tree whenever a Navigator changes its page. */
export function followPages(stage: Stage, transitionOf: () => PageTransition | false): Cancel {
  const { application } = stage;
  const { tree, dispatcher, afterCommit } = application;
  let due: { isBack: boolean } | undefined;
  let end: Cancel | undefined;

  function start(): void {
    const { props } = frontLayer(tree);
    // A page that is loading is see-through at first, and there is nothing to move yet.
    if (!due || props.background === "transparent") return;
    const { isBack } = due;
    due = undefined;
    const transition = transitionOf();
    const screen = application.host.surface;
    if (!transition || !screen || tree.paints === 0 || !mayAnimate(stage)) return;

    // The picture is taken before a running transition ends, so that the new one starts from what is on the screen.
    const [before, release] = takePicture(screen);
    let progress = 0;
    const draw: Overlay = (context, live) => {
      const area = areaAboveSoftkeys(application);
      const covered = isBack ? 1 - progress : progress;
      const under = poseOf(transition.under ?? {}, covered, area, props.rightToLeft);
      const over = poseOf(transition.over, 1 - covered, area, props.rightToLeft);
      const { x, y, width, height } = uncovered(area, over);
      context.save();
      clipTo(context, { x, y, width, height });
      context.fillStyle = resolveColor(props.theme, "background");
      context.fillRect(x, y, width, height);
      drawPicture(context, isBack ? live : before, area, { ...under, opacity: 1 });
      // It is dimmed, as under a dialog, so that the edge of the page over it shows.
      context.fillStyle = `rgba(0, 0, 0, ${(1 - under.opacity).toFixed(3)})`;
      if (under.opacity < 1) context.fillRect(x, y, width, height);
      context.restore();
      drawPicture(context, isBack ? before : live, area, over);
    };
    draw.isOpaque = true;
    const remove = addOverlay(application, screen, draw);
    end?.();
    presenceIn(tree).endExits();
    end = animate(stage, transition, {
      onStep: (now) => (progress = now),
      onDispose: () => (remove(), release()),
    });
  }

  afterCommit.add(start);
  const unregister = dispatcher.handlers.register(
    tree.root,
    { events: "navigate", before: true },
    ({ action }) => {
      // Popping a page that was never shown changes nothing, so it needs no transition.
      due = due && action === "pop" && !due.isBack ? undefined : { isBack: action === "pop" };
    },
  );
  return () => {
    afterCommit.delete(start);
    unregister();
    end?.();
  };
}
