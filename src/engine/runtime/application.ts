import { Dispatcher } from "../events/dispatcher.js";
import { focusedChildren, FocusPath } from "../focus/focus-path.js";
import type { Rect } from "../geometry/rect.js";
import { avoidFocus } from "../layout/avoid-focus.js";
import { measureInline } from "../layout/inline.js";
import { layOut } from "../layout/layout.js";
import type { Surface } from "../paint/brush.js";
import { createColorReader, createColorTest } from "../paint/canvas-colors.js";
import { paint } from "../paint/painter.js";
import type { PaintHooks } from "../paint/pass.js";
import { Measurer } from "../text/measurer.js";
import { TextBlock } from "../text/text-block.js";
import { reportError } from "../tree/errors.js";
import { invalidateContent } from "../tree/invalidation.js";
import { frontLayer } from "../tree/layer-order.js";
import { syncText } from "../tree/paragraphs.js";
import { childrenOf, type Responder } from "../tree/responder.js";
import { Change, Tree } from "../tree/tree.js";
import { Frames } from "./frames.js";
import type { Host, LinearNavigation, Probe, Reactivity } from "./host.js";
import { Keypad } from "./keypad.js";
import { Lifecycle } from "./lifecycle.js";
import { LoopGuard } from "./loop-guard.js";
import { Marquees } from "./marquees.js";
import { Navigation } from "./navigation.js";
import { Notifier } from "./notifier.js";
import { Timers } from "./timers.js";

/** What the renderer adds to a frame. */
export interface Renderer extends Reactivity {
  render: PaintHooks["render"];
  report(responder: Responder, error: Error): void;
  /** The screen's size or the fonts changed, or the application was suspended, resumed or stopped. */
  onDeviceChange(): void;
}

/** An effect can react to a commit through other effects, so an update is over only after this many rounds without a commit. */
const QUIET_ROUNDS = 3;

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
  /** Called in each commit once focus is known. What it changes is part of that commit. */
  onFocusResolved: (() => void) | undefined;
  /** Called after each commit. If one of them changes the tree, another commit follows. */
  readonly afterCommit = new Set<() => void>();
  /** Set during a page transition, to paint each frame in place of the engine. It returns the rectangles that it changed. */
  compose: ((paintOn: (surface: Surface) => Rect[]) => Rect[]) | undefined;
  /** Every animation goes straight to its end. */
  skipsAnimation = false;
  /** True while a centre Softkey has an `onPress`, so that select does not act on the focused control. */
  selectIsTaken = false;
  linear: LinearNavigation | undefined;

  private commitIsDue = false;
  private commitIsScheduled = false;
  /** True during a host's event. It commits when it ends, so the renderer need not schedule a commit. */
  private inHostEvent = false;
  private readonly marquees: Marquees;
  private readonly createBlock = () => new TextBlock(this.measurer, measureInline);
  private layingOut = false;
  private readonly loopGuard = new LoopGuard((work) => this.afterEvent(work));
  private busy = 0;
  private readonly waitingEvents: (() => unknown)[] = [];
  private readonly afterwards: (() => void)[] = [];

  constructor(
    readonly host: Host,
    readonly renderer: Renderer,
    width: number,
    height: number,
  ) {
    this.tree = new Tree(width, height, this.requestCommit.bind(this), {
      report: (responder, error) => renderer.report(responder, error),
      isColor: createColorTest(() => host.surface),
      toRgb: createColorReader(() => host.surface),
    });
    this.focus = new FocusPath(this.tree);
    this.measurer = new Measurer(host.measureText);
    this.timers = new Timers(host.clock);
    this.keypad = new Keypad(this);
    this.marquees = new Marquees(this.tree, (step, delay) =>
      this.timers.setTimeout(() => this.hostEvent(step), delay),
    );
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
      if (this.busy === 0 && !this.inHostEvent) this.runWaiting();
    }
  }

  /** Runs an event from the host, and commits. One that arrives during another waits its turn, and has no result. */
  hostEvent<Result>(work: () => Result): Result | undefined {
    if (this.state === "disposed") return undefined;
    if (this.busy > 0) return void this.waitingEvents.push(work);
    if (this.inHostEvent || this.renderer.isUpdating()) return this.batch(work);
    this.inHostEvent = true;
    this.probe.onBatchStart?.();
    try {
      return this.batch(work);
    } finally {
      try {
        while (this.commitIsDue && this.state === "running") this.batch(() => this.commit());
      } finally {
        this.inHostEvent = false;
        this.loopGuard.reset();
        this.probe.onBatchEnd?.();
        this.runWaiting(0);
      }
    }
  }

  /** Runs `work` once the current event or update is over, with its effects and commits. */
  afterEvent(work: () => void, quietRounds = QUIET_ROUNDS): void {
    if (this.busy > 0 || this.inHostEvent) return void this.afterwards.push(work);
    if (quietRounds === 0) return work();
    const { commit } = this.tree;
    this.renderer.afterUpdate(() => {
      const isQuiet = commit === this.tree.commit && !this.commitIsScheduled;
      this.afterEvent(work, isQuiet ? quietRounds - 1 : QUIET_ROUNDS);
    });
  }

  private runWaiting(quietRounds?: number): void {
    for (let event; (event = this.waitingEvents.shift());) this.hostEvent(event);
    for (let work; (work = this.afterwards.shift());) this.afterEvent(work, quietRounds);
  }

  flushLayout(): void {
    if (this.layingOut) return;
    this.layingOut = true;
    try {
      this.syncText();
      layOut(this.tree, this.probe.onArrange);
      this.mayNeedLayout = this.tree.unmeasured.size > 0;
    } finally {
      this.layingOut = false;
    }
  }

  syncText(): void {
    const { staleText } = this.tree;
    staleText.forEach((responder) => syncText(responder, this.createBlock));
    staleText.clear();
  }

  repaintAll(): void {
    this.tree.damage.addAll();
    this.requestCommit();
  }

  /** Measures all text again. Call it when a font has loaded. */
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
    if (!surface || this.state === "disposed" || (this.tree.damage.isEmpty && !this.compose)) return;
    this.batch(() => {
      this.flushLayout();
      const paintOn = (target: Surface) =>
        paint(this.tree, target, { render: this.renderer.render, onPaint: this.probe.onPaint });
      const painted = this.compose ? this.compose(paintOn) : paintOn(surface);
      this.host.present?.(painted);
      this.probe.onFrame?.(painted);
    });
  }

  private requestCommit(): void {
    this.mayNeedLayout = true;
    if (this.commitIsDue || this.state !== "running") return;
    this.commitIsDue = true;
    if (this.inHostEvent) return;
    this.commitIsScheduled = true;
    this.renderer.afterUpdate(() => {
      this.commitIsScheduled = false;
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
    this.onFocusResolved?.();
    const baseBefore = tree.base.bounds;
    this.flushLayout();
    this.navigation.follow(focusChange?.requested ?? [], tree.focusTarget);
    avoidFocus(tree);
    this.flushLayout();
    this.marquees.update();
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
    this.afterCommit.forEach((follower) => follower());
    // The softkey bar has resized the base layer, which may now overflow and so take focus.
    if (tree.base.bounds !== baseBefore) this.requestCommit();
  }
}
