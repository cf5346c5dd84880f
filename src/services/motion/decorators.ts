import type { Rect } from "../../engine/geometry/rect.js";
import type { Pass, Room } from "../../engine/paint/pass.js";
import type { Cancel } from "../../engine/runtime/host.js";
import { inkRect } from "../../engine/tree/regions.js";
import type { Responder } from "../../engine/tree/responder.js";
import { animate, type Timing } from "./animate.js";

type Shown = Parameters<Pass["paint"]>[3];
export type Paint = (pass: Pass, rect: Rect, room: Room, shown?: Shown) => void;

/** From the outside in, for a responder that takes part in several at once. */
const KINDS = ["enter", "scroll", "focus"] as const;

interface Decoration {
  readonly kind: (typeof KINDS)[number];
  /** The responder within whose ink it all happens. */
  readonly region: Responder;
  /** Wraps the painting of the responder, at the progress that the animation has made. */
  readonly wrap: (next: Paint, progress: number) => Paint;
  readonly onEnd?: () => void;
}

const running = new WeakMap<
  Responder,
  Map<Decoration["kind"], { wrap: (next: Paint) => Paint; end?: Cancel }>
>();

/** Animates how a responder is painted, in place of any animation of the same kind. */
export function decorate(
  responder: Responder,
  timing: Timing,
  { kind, region, wrap, onEnd }: Decoration,
): void {
  const { tree } = responder;
  const { application } = tree.stage;
  const all =
    running.get(responder) ?? new Map<Decoration["kind"], { wrap: (next: Paint) => Paint; end?: Cancel }>();
  running.set(responder, all);
  all.get(kind)?.end?.();

  let progress = 0;
  const own: { wrap: (next: Paint) => Paint; end?: Cancel } = { wrap: (next) => wrap(next, progress) };
  const plain: Paint = (pass, rect, room, shown) => pass.paint(responder, rect, room, shown);
  responder.decorate = (pass, rect, room) => {
    // Clips and scaled pictures come out alike only if they are painted whole.
    pass.brush.allowed = tree.root.bounds;
    pass.brush.admitPath(inkRect(region), 0);
    KINDS.reduceRight((next, each) => all.get(each)?.wrap(next) ?? next, plain)(pass, rect, room);
  };
  // Straight to the damage, since nothing has changed that needs a commit.
  const repaint = () => tree.damage.add(inkRect(region));
  all.set(kind, own);
  application.afterCommit.add(repaint);
  own.end = animate(tree.stage, timing, {
    onStep(now) {
      progress = now;
      repaint();
      return responder.visible;
    },
    onEnd() {
      application.afterCommit.delete(repaint);
      all.delete(kind);
      if (all.size === 0) responder.decorate = undefined;
      repaint();
      onEnd?.();
    },
  });
}
