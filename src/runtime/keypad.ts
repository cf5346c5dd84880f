import type { Outcome } from "../events/dispatcher.js";
import type { KeyEvent, KeyEventType } from "../events/events.js";
import type { Key } from "../events/keys.js";
import { frontLayer } from "../tree/layer-order.js";
import type { Responder } from "../tree/responder.js";
import type { Application } from "./application.js";
import type { Cancel } from "./host.js";

export const HOLD_DELAY = 500;

interface Press {
  readonly layer: Responder;
  readonly cancelHold: Cancel;
  held: boolean;
  /** The front layer has changed since, so this press's repeats are not meant for what is there now. */
  outlived: boolean;
}

/** Turns a host's downs and ups into the five key events, and gives unhandled keys their defaults. */
export class Keypad {
  private readonly presses = new Map<Key, Press>();

  constructor(private readonly application: Application) {}

  down(key: Key, repeat = false): Outcome {
    const { application } = this;
    if (!repeat && this.presses.has(key)) this.release(key, false);
    return (
      application.hostEvent((): Outcome => {
        if (application.lifecycle.suspended) return "unhandled";
        if (repeat && (this.presses.get(key)?.outlived ?? true)) return "handled";
        const layer = frontLayer(application.tree);
        const pressed = repeat ? "unhandled" : this.press(key, layer);
        if (pressed === "text-input") return pressed;
        const outcome = this.send("key", key, layer, repeat);
        if (outcome !== "unhandled") return outcome;
        return pressed === "handled" || this.runDefault(key, repeat) ? "handled" : "unhandled";
      }) ?? "handled"
    );
  }

  up(key: Key): void {
    this.release(key, true);
  }

  tap(key: Key): Outcome {
    const outcome = this.down(key);
    this.up(key);
    return outcome;
  }

  /** For when the host will not report the releases: no key stays down, and none counts as tapped. */
  releaseAll(): void {
    for (const key of Array.from(this.presses.keys())) this.release(key, false);
  }

  onFrontLayerChange(): void {
    this.presses.forEach((press) => (press.outlived = true));
  }

  dispose(): void {
    this.presses.forEach((press) => press.cancelHold());
    this.presses.clear();
  }

  private press(key: Key, layer: Responder): Outcome {
    const hold = () =>
      this.application.hostEvent(() => {
        press.held = true;
        this.send("key-hold", key, layer);
      });
    const cancelHold = this.application.host.clock.setTimeout(hold, HOLD_DELAY);
    const press: Press = { layer, cancelHold, held: false, outlived: false };
    this.presses.set(key, press);
    return this.send("key-press", key, layer);
  }

  private release(key: Key, mayTap: boolean): void {
    this.application.hostEvent(() => {
      const press = this.presses.get(key);
      if (!press) return;
      this.presses.delete(key);
      press.cancelHold();
      if (mayTap && !press.held) this.send("key-tap", key, press.layer);
      this.send("key-release", key, press.layer);
    });
  }

  private send(type: KeyEventType, key: Key, layer: Responder, repeat = false): Outcome {
    const { dispatcher, tree } = this.application;
    const event: KeyEvent = { type, key, repeat };
    return dispatcher.distribute(tree.root, event, layer);
  }

  private runDefault(key: Key, repeat: boolean): boolean {
    const { navigation, lifecycle, tree } = this.application;
    if (key === "up" || key === "down" || key === "left" || key === "right") {
      return navigation.move(frontLayer(tree), key);
    }
    if (key !== "clear" && key !== "end") return false;
    if (!repeat) lifecycle.stop(key, true);
    return true;
  }
}
