import type { EventMap, ResponderEvent } from "../events/events.js";
import { invalidateContent } from "../tree/invalidation.js";
import type { Application } from "./application.js";

/** What happens to the application as a whole: start, stop, suspend, resume, and changes of the device. */
export class Lifecycle {
  /** A hidden page and an incoming call may overlap, and the applet resumes only when both are over. */
  private readonly suspensions = new Set<string>();
  private stopping = false;
  /** It has agreed to stop. A host may leave it on the screen, and then the next key revives it. */
  stopped = false;

  constructor(private readonly application: Application) {}

  get suspended(): boolean {
    return this.suspensions.size > 0;
  }

  start(args: Readonly<Record<string, string>>): void {
    this.application.hostEvent(() => this.send({ type: "app-start", args }));
  }

  /** Tells the applet, and unless it may refuse and does, tells the host. Returns whether it stopped. */
  stop(reason: EventMap["app-stop"]["reason"], refusable: boolean): boolean {
    if (this.stopping) return false;
    this.stopping = true;
    const refused = this.application.batch(() => {
      const handled = this.send({ type: "app-stop", reason, refusable });
      this.stopping = false;
      if (!(handled && refusable)) this.setStopped(true);
      return handled && refusable;
    });
    // A page that is being unloaded is past exiting.
    if (!refused && reason !== "unload") this.application.host.exit();
    return !refused;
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
      this.send({ type: "app-suspend", reason });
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
    });
  }

  resize(width: number, height: number): void {
    const { tree } = this.application;
    this.application.hostEvent(() => {
      if (width === tree.root.bounds.width && height === tree.root.bounds.height) return;
      tree.damage.screen = tree.root.bounds = { x: 0, y: 0, width, height };
      invalidateContent(tree.root);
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
