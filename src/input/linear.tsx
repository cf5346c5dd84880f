import { onCleanup } from "solid-js";
import type { Key } from "../engine/events/keys.js";
import { edgeTarget } from "../engine/focus/targets.js";
import type { Application } from "../engine/runtime/application.js";
import type { LinearNavigation } from "../engine/runtime/host.js";
import { frontLayer } from "../engine/tree/layer-order.js";
import { overflows } from "../engine/tree/regions.js";
import { componentOf, type Responder } from "../engine/tree/responder.js";
import { responderOf } from "../solid/handle.js";
import { showDock } from "./dock.js";
import { enterControl, enterText, type Entered } from "./entered.js";
import { sendKey } from "./send-key.js";
import { softkeysOf, SoftkeyStrip } from "./softkey-strip.js";
import { needsEntering, stopOf } from "./stops.js";
import { KEYPAD_WORDS } from "./words.js";

const isTurn = (key: Key) => key === "up" || key === "down";

/** Lets up, down and select reach everything. The softkeys lie between a layer's last control and its first. */
export function createLinearNavigation(application: Application): LinearNavigation {
  const { tree, dispatcher, focus, navigation, keypad } = application;
  let entered: Entered | undefined;
  /** The open strip of softkeys, the layer that they are for, and the way in which it was reached, unless by a hold. */
  let strip: { layer?: Responder; from: Responder; backward?: boolean } | undefined;

  function closedStop(): Responder | undefined {
    const stop = tree.focusTarget && stopOf(tree.focusTarget);
    return stop?.enabled && needsEntering(stop) ? stop : undefined;
  }

  function enter(stop: Responder): void {
    const render = (leave: () => void) => {
      entered = (stop.props.textInput ? enterText : enterControl)(stop, leave);
      onCleanup(() => (entered = undefined));
      return entered.view;
    };
    showDock(application, render, () => stop.focused);
    // Turning may have scrolled a part of it away, and from now on cannot bring that back.
    if (tree.focusTarget) focus.request(tree.focusTarget);
  }

  function openStrip(backward?: boolean): boolean {
    const softkeys = softkeysOf(application);
    if (softkeys.length === 0) return false;
    const opened: typeof strip = { from: frontLayer(tree), backward };
    const render = (close: () => void) => {
      strip = opened;
      onCleanup(() => (strip = undefined));
      return (
        <SoftkeyStrip
          ref={(self) => (opened.layer = responderOf(self))}
          softkeys={softkeys}
          startsAtEnd={backward === true}
          keys={{ clear: () => (close(), true) }}
          onChoose={({ press }) => {
            close();
            // It waits its turn, and by then focus is back where the key expects it.
            application.hostEvent(press);
          }}
        />
      );
    };
    showDock(application, render, () => opened.from.visible && frontLayer(tree) === opened.layer);
    return true;
  }

  function stepTo(target: Responder, backward: boolean): true {
    const stop = stopOf(target);
    if (stop.props.arrows === "own") dispatcher.invoke(componentOf(stop), { type: "step-in", backward });
    // Text is read from the end at which it is reached.
    else if (overflows(stop)) navigation.scroll(stop, stop.scrollX, backward ? stop.extentHeight : 0);
    focus.request(stop);
    return true;
  }

  function wrap(layer: Responder, backward: boolean): boolean {
    const target = edgeTarget(layer, backward);
    return target !== undefined && stepTo(target, backward);
  }

  return {
    stopOf,
    stepTo,
    skippedBy: (key) => (isTurn(key) ? closedStop() : undefined),
    selectLabel: () =>
      closedStop() && (frontLayer(tree).props.words?.["keypadEdit"] ?? KEYPAD_WORDS.keypadEdit),

    takes(key) {
      if (!entered) return key === "select";
      if (isTurn(key)) entered.turn(key === "up" ? -1 : 1);
      // A device may have a back button too.
      else if (key === "clear" && !tree.focusTarget?.props.textInput) application.closeDock?.();
      else return key === "select";
      return true;
    },

    onTap(key) {
      if (key !== "select") return;
      const stop = closedStop();
      if (entered) entered.select();
      else if (keypad.showHiddenFocus()) return;
      else if (stop) enter(stop);
      else sendKey(tree.root, key);
    },

    onHold(key) {
      if (key === "select" && (strip || !openStrip())) application.closeDock?.();
    },

    passEdge(layer, backward) {
      if (layer !== strip?.layer) return openStrip(backward) || wrap(layer, backward);
      const { from, backward: came } = strip;
      application.closeDock?.();
      if (came === backward) wrap(from, backward);
      return true;
    },
  };
}
