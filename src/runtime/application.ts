import { Dispatcher } from "../events/dispatcher.js";
import { focusedChildren, FocusPath } from "../focus/focus-path.js";
import { layOut } from "../layout/layout.js";
import { paint, type PaintHooks } from "../paint/painter.js";
import { Measurer } from "../text/measurer.js";
import { reportError } from "../tree/errors.js";
import { invalidateContent } from "../tree/invalidation.js";
import { frontLayer } from "../tree/layer-order.js";
import { childrenOf, type Responder } from "../tree/responder.js";
import { Change, Tree } from "../tree/tree.js";
import { Frames } from "./frames.js";
import type { Host, Probe, Reactivity } from "./host.js";
import { Keypad } from "./keypad.js";
import { Lifecycle } from "./lifecycle.js";
import { LoopGuard } from "./loop-guard.js";
import { Navigation } from "./navigation.js";
import { Notifier } from "./notifier.js";
import { Timers } from "./timers.js";

/** What the renderer adds to a frame. */
export interface Renderer extends Reactivity {
  render: PaintHooks["render"];
  beforeLayout(): void;
  /** The screen's size or the fonts changed, or the application was suspended, resumed or stopped. */
  onDeviceChange(): void;
  /** Called at the end of each commit. */
  afterCommit(): void;
}

/** One running applet. It owns the order of a frame: dispatch, layout, focus, mirror, paint. */
export class Application {
  readonly tree: Tree;
  readonly focus: FocusPath;
  readonly measurer: Measurer;
  readonly timers: Timers;
  readonly frames: Frames;
  readonly probe: Probe = {};
  readonly dispatcher = new Dispatcher(
    { frontLayer: () => frontLayer(this.tree), focusedChildren },
    this.probe,
  );
  readonly notifier = new Notifier(this.dispatcher);
  readonly navigation = new Navigation(this);
  readonly lifecycle = new Lifecycle(this);
  readonly keypad: Keypad;

  /** Something has changed since the last layout. */
  mayNeedLayout = true;

  private state: "new" | "running" | "disposed" = "new";
  private commitIsDue = false;
  private layingOut = false;
  private readonly loopGuard = new LoopGuard(
    (work) => this.renderer.afterUpdate(work),
    () => this.commitIsDue,
  );
  private busy = 0;
  private readonly waitingEvents: (() => unknown)[] = [];
  private readonly afterwards: (() => void)[] = [];

  constructor(
    readonly host: Host,
    readonly renderer: Renderer,
    width: number,
    height: number,
  ) {
    this.tree = new Tree(width, height, () => this.requestCommit());
    this.focus = new FocusPath(this.tree);
    this.measurer = new Measurer(host.measureText);
    this.timers = new Timers(host.clock);
    this.keypad = new Keypad(this);
    this.frames = new Frames(
      host.clock,
      (work) => this.hostEvent(work),
      () => this.paint(),
    );
  }

  /** Makes the first commit, once the first tree is whole. */
  run(): void {
    this.state = "running";
    this.batch(() => this.commit());
  }

  dispose(): void {
    this.state = "disposed";
    this.frames.dispose();
    this.keypad.dispose();
    this.timers.dispose();
  }

  /** Runs work that changes the tree. The commit follows the outermost batch or update. */
  batch<Result>(work: () => Result): Result {
    this.probe.onBatchStart?.();
    try {
      return this.renderer.batch(() => {
        this.busy++;
        try {
          return work();
        } finally {
          this.busy--;
        }
      });
    } finally {
      this.probe.onBatchEnd?.();
      if (this.busy === 0) this.waitingEvents.splice(0).forEach((event) => this.hostEvent(event));
      if (this.busy === 0) this.afterwards.splice(0).forEach((work) => this.afterEvent(work));
    }
  }

  /** Runs an event from the host. One that arrives during another waits its turn, and has no result. */
  hostEvent<Result>(work: () => Result): Result | undefined {
    if (this.state === "disposed") return undefined;
    if (this.busy === 0) return this.batch(work);
    this.waitingEvents.push(work);
    return undefined;
  }

  /** Runs `work` once the event in hand and all its effects are over, or now if there is none. */
  afterEvent(work: () => void): void {
    if (this.busy === 0) this.renderer.afterUpdate(work);
    else this.afterwards.push(work);
  }

  flushLayout(): void {
    if (this.layingOut) return;
    this.layingOut = true;
    try {
      this.renderer.beforeLayout();
      layOut(this.tree, this.probe.onArrange);
      this.mayNeedLayout = this.tree.unmeasured.size > 0;
    } finally {
      this.layingOut = false;
    }
  }

  repaintAll(): void {
    this.tree.damage.addAll();
    this.requestCommit();
  }

  /** For when a font has arrived. */
  remeasureText(): void {
    this.hostEvent(() => {
      this.measurer.forget();
      this.renderer.onDeviceChange();
      const visit = (responder: Responder) => {
        if (responder.content) {
          invalidateContent(responder);
          this.tree.note(responder, Change.text);
        }
        childrenOf(responder).forEach(visit);
      };
      visit(this.tree.root);
      this.repaintAll();
    });
  }

  /** Paints now what the next frame would. */
  paint(): void {
    const { surface } = this.host;
    if (!surface || this.state === "disposed" || this.tree.damage.isEmpty) return;
    this.batch(() => {
      this.flushLayout();
      const painted = paint(this.tree, surface, {
        render: this.renderer.render,
        onPaint: this.probe.onPaint,
      });
      this.host.present?.(painted);
      this.probe.onFrame?.(painted);
    });
  }

  private requestCommit(): void {
    this.mayNeedLayout = true;
    if (this.commitIsDue || this.state !== "running") return;
    this.commitIsDue = true;
    this.renderer.afterUpdate(() => {
      if (this.commitIsDue && this.state === "running") this.batch(() => this.commit());
    });
  }

  private commit(): void {
    const { tree, focus, host } = this;
    this.commitIsDue = true;
    this.flushLayout();
    const layerBefore = focus.path[1];
    const focusChange = focus.resolve();
    if (focus.path[1] !== layerBefore) this.keypad.onFrontLayerChange(layerBefore, focus.path[1]);
    this.navigation.follow(focusChange?.requested ?? [], focus.path[focus.path.length - 1]);
    try {
      host.mirror?.({ moved: tree.moved, redescribed: tree.redescribed, focusPath: focus.path });
    } catch (error) {
      reportError(tree.root, "update", error);
    }
    tree.moved.clear();
    tree.redescribed.clear();
    tree.commit++;
    this.commitIsDue = false;

    if (host.surface && !tree.damage.isEmpty && !this.lifecycle.suspended) this.frames.request();
    this.loopGuard.report((muted) => this.notifier.notify(tree, focusChange, muted));
    this.renderer.afterCommit();
    this.loopGuard.awaitQuiet();
  }
}
