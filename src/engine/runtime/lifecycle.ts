import type { EventMap, ResponderEvent } from "../events/events.js";
import { invalidateContent } from "../tree/invalidation.js";
import { childrenOf } from "../tree/responder.js";
import type { Application } from "./application.js";

/** Storage that never answers must not keep the user from leaving. In milliseconds. */
const LONGEST_SAVE = 5000;
const QUIET_TURNS = 10;

/** What happens to the application as a whole: start, stop, suspend, resume, and changes of the device. */
export class Lifecycle {
  /** A hidden page and an incoming call may overlap, and the applet resumes only when both are over. */
  private readonly suspensions = new Set<string>();
  private stopping = false;
  /** It has agreed to stop. A host may leave it on the screen, and then the next key revives it. */
  stopped = false;
  /** It has stopped, and the host has not been told yet. */
  closing = false;
  /** Called after the applet has heard that it is suspended, resumed or stopped. */
  readonly followers = new Set<() => void>();
  private readonly saves = new Set<Promise<void>>();

  constructor(private readonly application: Application) {}

  get suspended(): boolean {
    return this.suspensions.size > 0;
  }

  start(args: Readonly<Record<string, string>>): void {
    this.application.hostEvent(() => this.send({ type: "app-start", args }));
  }

  /** Tells the applet to stop and, unless it refuses, tells the host to exit. Returns whether it stopped. */
  stop(reason: EventMap["app-stop"]["reason"], refusable: boolean): boolean {
    if (this.stopping) return false;
    const { application } = this;
    this.stopping = true;
    const refused = application.batch(() => {
      this.settleInput();
      const handled = this.send({ type: "app-stop", reason, refusable });
      this.stopping = false;
      if (handled && refusable) return true;
      this.setStopped(true);
      this.followers.forEach((follower) => follower());
      return false;
    });
    // A page that is unloading needs no exit. Otherwise the exit waits for effects, which may save what this update changed.
    if (!refused && reason !== "unload" && !this.closing) {
      this.closing = true;
      application.afterEvent(() => this.exitOnceSaved());
    }
    return !refused;
  }

  /** Keeps the host from closing the app until `work` is over. */
  finishBeforeExit(work: Promise<unknown>): void {
    const done = () => void this.saves.delete(save);
    const save: Promise<void> = work.then(done, done);
    this.saves.add(save);
  }

  private exitOnceSaved(): void {
    const { host } = this.application;
    let isOver = false;
    const exit = () => {
      if (isOver) return;
      isOver = true;
      this.closing = false;
      host.exit();
    };
    if (this.saves.size === 0) return exit();
    const cancel = host.clock.setTimeout(exit, LONGEST_SAVE);
    const wait = async () => {
      // One save may begin the next, some promises later.
      for (let quiet = 0; quiet < QUIET_TURNS; quiet = this.saves.size > 0 ? 0 : quiet + 1)
        await Promise.all(this.saves);
      cancel();
      exit();
    };
    void wait();
  }

  /** Has a field report what is half typed, while there is still time to save it. */
  private settleInput(): void {
    const { dispatcher, focus } = this.application;
    for (const responder of focus.path.slice().reverse()) dispatcher.invoke(responder, { type: "settle" });
  }

  setStopped(stopped: boolean): void {
    this.stopped = stopped;
    this.application.renderer.onDeviceChange();
  }

  suspend(reason: string): void {
    this.application.keypad.releaseAll();
    this.application.hostEvent(() => {
      const wasRunning = !this.suspended;
      this.suspensions.add(reason);
      if (!wasRunning) return;
      this.application.timers.pause();
      this.application.renderer.onDeviceChange();
      this.settleInput();
      this.send({ type: "app-suspend", reason });
      this.followers.forEach((follower) => follower());
    });
  }

  resume(reason: string): void {
    this.application.hostEvent(() => {
      if (!this.suspensions.delete(reason) || this.suspended) return;
      this.application.timers.resume();
      // The system may have thrown the canvas's pixels away in the meantime.
      this.application.repaintAll();
      this.application.renderer.onDeviceChange();
      this.send({ type: "app-resume", reason });
      this.followers.forEach((follower) => follower());
    });
  }

  resize(width: number, height: number): void {
    const { tree } = this.application;
    this.application.hostEvent(() => {
      if (width === tree.root.bounds.width && height === tree.root.bounds.height) return;
      tree.damage.screen = tree.root.bounds = { x: 0, y: 0, width, height };
      childrenOf(tree.root).forEach(invalidateContent);
      this.application.repaintAll();
      this.application.renderer.onDeviceChange();
      this.send({ type: "resize", width, height });
    });
  }

  flip(open: boolean): void {
    this.application.hostEvent(() => this.send({ type: "flip", open }));
  }

  private send(event: ResponderEvent): boolean {
    return this.application.dispatcher.distribute(this.application.tree.root, event) === "handled";
  }
}
