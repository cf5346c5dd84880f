import type { Rect } from "../../engine/geometry/rect.js";
import type { Pass, PaintArea } from "../../engine/paint/pass.js";
import type { Cancel } from "../../engine/runtime/host.js";
import { inkRect } from "../../engine/tree/regions.js";
import type { Responder } from "../../engine/tree/responder.js";
import { animate, type Timing } from "./animate.js";

type Shown = Parameters<Pass["paint"]>[3];
type Paint = (pass: Pass, rect: Rect, room: PaintArea, shown?: Shown) => void;

/** When a responder has several animations at once, they wrap its painting in this order, outermost first. */
const KINDS = ["enter", "scroll", "focus"] as const;

interface Decoration {
  readonly kind: (typeof KINDS)[number];
  /** The responder whose painted area contains the whole animation. */
  readonly region: Responder;
  /** Wraps the painting of the responder, at the progress that the animation has made. */
  readonly wrap: (next: Paint, progress: number) => Paint;
  readonly onDispose?: () => void;
}

interface Running {
  readonly wrap: (next: Paint) => Paint;
  end?: Cancel;
}

const running = new WeakMap<Responder, Map<Decoration["kind"], Running>>();

/** Animates how a responder is painted, in place of any animation of the same kind. */
export function decorate(
  responder: Responder,
  timing: Timing,
  { kind, region, wrap, onDispose }: Decoration,
): void {
  const { tree } = responder;
  const { application } = tree.stage;
  const all = running.get(responder) ?? new Map<Decoration["kind"], Running>();
  running.set(responder, all);
  all.get(kind)?.end?.();

  let progress = 0;
  const own: Running = { wrap: (next) => wrap(next, progress) };
  const plain: Paint = (pass, rect, room, shown) => pass.paint(responder, rect, room, shown);
  responder.decorate = (pass, rect, room) => {
    // Clips and scaled pictures come out alike only if they are painted whole.
    pass.brush.allowed = tree.root.bounds;
    pass.brush.admitPath(inkRect(region), 0);
    KINDS.reduceRight((next, each) => all.get(each)?.wrap(next) ?? next, plain)(pass, rect, room);
  };
  // This adds damage directly, since nothing has changed that needs a commit.
  const repaint = () => tree.damage.add(inkRect(region));
  all.set(kind, own);
  application.afterCommit.add(repaint);
  own.end = animate(tree.stage, timing, {
    onStep(now) {
      progress = now;
      repaint();
      return responder.visible;
    },
    onDispose() {
      application.afterCommit.delete(repaint);
      all.delete(kind);
      if (all.size === 0) responder.decorate = undefined;
      repaint();
      onDispose?.();
    },
  });
}
