import type { Outcome } from "../events/dispatcher.js";
import type { KeyEvent, KeyEventType } from "../events/events.js";
import type { Key } from "../events/keys.js";
import { frontLayer } from "../tree/layer-order.js";
import type { Responder } from "../tree/responder.js";
import { setPressed } from "../tree/style.js";
import type { Application } from "./application.js";
import type { Cancel } from "./host.js";
import { StrayKeys } from "./stray-keys.js";

/** After this many milliseconds, a press is a long press. */
export const HOLD_DELAY = 500;

interface Press {
  readonly key: Key;
  readonly hostKey: string | undefined;
  readonly layer: Responder;
  /** The text field that it types in, which alone gets its events. */
  readonly field: Responder | undefined;
  readonly cancelHold: Cancel;
  /** True if linear navigation has taken the key. The tree then gets none of its events. */
  isTaken: boolean;
  held: boolean;
  /** The front layer has changed since, so this press's repeats are not meant for what is there now. */
  layerChanged: boolean;
}

/** Turns a host's downs and ups into the five key events, and gives unhandled keys their defaults. */
export class Keypad {
  private readonly presses = new Map<Key, Press>();
  readonly strays: StrayKeys;
  private dispatching = 0;

  constructor(private readonly application: Application) {
    this.strays = new StrayKeys(application.host.clock);
  }

  /** Notes text or a character that is no key of the handset. Returns whether it was meant for what a dialog has covered. */
  noteTyping(): boolean {
    this.application.focus.stay();
    return this.strays.note(undefined, this.focusedField()?.props.textInput);
  }

  /** Sends a character that is no key of the handset. Returns whether it was used, or was a stray. */
  type(text: string): boolean {
    const { dispatcher, lifecycle, tree } = this.application;
    if (this.noteTyping()) return true;
    if (this.focusedField() || lifecycle.suspended) return false;
    return this.dispatch(() => dispatcher.distribute(tree.root, { type: "character", text })) !== "unhandled";
  }

  down(key: Key, repeat = false, hostKey?: string): Outcome {
    const { application } = this;
    if (!repeat && this.presses.has(key)) this.up(key, false);
    return (
      this.dispatch((): Outcome => {
        if (application.lifecycle.suspended) return "unhandled";
        if (application.lifecycle.closing || this.strays.note(key, this.focusedField()?.props.textInput))
          return "handled";
        if (application.lifecycle.stopped && !repeat) application.lifecycle.setStopped(false);
        application.probe.onKeyDown?.(key, repeat);
        application.focus.stay();
        // Select only scrolls to a hidden control, and starts no press. Linear navigation does this on release, in case of a long press.
        if (key === "select" && !repeat && !application.linear && this.showHiddenFocus()) return "handled";
        const field = this.fieldFor(key, hostKey);
        const press = repeat ? this.presses.get(key) : this.press(key, hostKey, field);
        if (!press || press.layerChanged || press.field !== field) return "handled";
        if (key === "select" && !repeat) setPressed(application.tree, true);
        if (!field && application.linear?.takes(key, repeat)) press.isTaken = true;
        if (press.isTaken) return "handled";
        const pressed = repeat ? "unhandled" : this.send("key-press", press);
        if (pressed === "text-input") return pressed;
        const outcome = this.send("key", press, repeat);
        if (outcome !== "unhandled") return outcome;
        if (pressed === "handled") return pressed;
        const acted = this.runDefault(key, repeat);
        application.probe.onKeyDefault?.(acted);
        return acted ? "handled" : "unhandled";
      }) ?? "handled"
    );
  }

  up(key: Key, mayTap = true): void {
    this.dispatch(() => {
      const press = this.presses.get(key);
      if (!press) return;
      this.application.probe.onKeyUp?.(key);
      this.presses.delete(key);
      press.cancelHold();
      if (key === "select") setPressed(this.application.tree, false);
      const isTap = mayTap && !press.held;
      if (press.isTaken)
        return isTap && !press.layerChanged ? this.application.linear?.onTap(key) : undefined;
      if (isTap) this.send("key-tap", press);
      this.send("key-release", press);
    });
  }

  tap(key: Key, hostKey?: string): Outcome {
    const outcome = this.down(key, false, hostKey);
    this.up(key);
    return outcome;
  }

  /** Releases every key without tapping it. Call it when the host will not report the releases. */
  releaseAll(): void {
    for (const key of Array.from(this.presses.keys())) this.up(key, false);
  }

  onFrontLayerChange(before: Responder | undefined, front: Responder | undefined): void {
    this.presses.forEach((press) => (press.layerChanged = true));
    this.strays.end();
    if (this.dispatching > 0) this.strays.onAsked();
    else if (before && front?.props.backdrop) this.strays.onDialog(this.application.timers.firingSetAt);
  }

  dispose(): void {
    this.presses.forEach((press) => press.cancelHold());
    this.presses.clear();
  }

  private dispatch<Result>(work: () => Result): Result | undefined {
    this.dispatching++;
    try {
      return this.application.hostEvent(work);
    } finally {
      this.dispatching--;
    }
  }

  /** Brings a focused control that can hardly be seen into view, in place of acting on it. Returns whether it had to. */
  showHiddenFocus(): boolean {
    const { navigation, tree, selectIsTaken } = this.application;
    return !selectIsTaken && navigation.showHiddenFocus(frontLayer(tree));
  }

  private focusedField(): Responder | undefined {
    const focused = this.application.tree.focusTarget;
    return focused?.props.textInput ? focused : undefined;
  }

  /** The focused text field, if the key is one that types: a digit, `*`, `#`, or a keyboard's letter. */
  private fieldFor(key: Key, hostKey: string | undefined): Responder | undefined {
    return key.length === 1 || hostKey?.length === 1 ? this.focusedField() : undefined;
  }

  private press(key: Key, hostKey: string | undefined, field: Responder | undefined): Press {
    const { application } = this;
    const hold = () =>
      this.dispatch(() => {
        press.held = true;
        application.probe.onKeyHold?.(key);
        if (!press.isTaken) this.send("key-hold", press);
        else if (!press.layerChanged) application.linear?.onHold(key);
      });
    const cancelHold = application.host.clock.setTimeout(hold, HOLD_DELAY);
    const layer = frontLayer(application.tree);
    const press: Press = {
      key,
      hostKey,
      layer,
      field,
      cancelHold,
      isTaken: false,
      held: false,
      layerChanged: false,
    };
    this.presses.set(key, press);
    return press;
  }

  private send(type: KeyEventType, { key, hostKey, layer, field }: Press, repeat = false): Outcome {
    const { dispatcher, tree, linear } = this.application;
    const event: KeyEvent = { type, key, repeat, hostKey };
    if (field) return dispatcher.invoke(field, event);
    return dispatcher.distribute(tree.root, event, layer, linear?.skippedBy(key));
  }

  private runDefault(key: Key, repeat: boolean): boolean {
    const { navigation, lifecycle, tree } = this.application;
    if (key === "up" || key === "down" || key === "left" || key === "right") {
      return navigation.move(frontLayer(tree), key);
    }
    if (key !== "clear" && key !== "end") return false;
    // A disabled layer could not say whether it would have taken clear for itself.
    if (!repeat && (key === "end" || frontLayer(tree).enabled)) lifecycle.stop(key, true);
    return true;
  }
}
