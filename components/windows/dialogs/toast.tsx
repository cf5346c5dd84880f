import { children, createEffect, createSignal, on, untrack, type JSX } from "solid-js";
import {
  createResponderRef,
  createTimer,
  Label,
  Layer,
  Softkey,
  useApplication,
  type DisplayProps,
} from "../../../src/index.js";
import { checkedTimeout, type CloseProps } from "../../behaviours/close.js";
import { useComponent } from "../../behaviours/component.js";
import { createShrinkSteps } from "./shrink-steps.js";

export interface ToastProps extends DisplayProps, CloseProps {
  /** Milliseconds until the toast hides and calls `onClose("timeout")`. With `false`, it stays. Default: 2500, or 5000 with an action. */
  timeout?: number | false;
  /** A softkey label, such as "Undo", to show while the toast is visible. Default: none. */
  action?: string;
  /** Called when the user presses the action's softkey, after the toast has hidden and called `onClose("select")`. */
  onAction?: () => unknown;
  /** The message. When it changes, the toast shows again and its timeout restarts. */
  children?: JSX.Element;
}

/** A short notice that floats above everything, and never takes focus. */
export function Toast(props: ToastProps): JSX.Element {
  const { theme, guard } = useComponent("Toast");
  const [expired, setExpired] = createSignal(false);
  const timer = createTimer(
    () => {
      setExpired(true);
      return props.onClose?.("timeout");
    },
    () => !props.hidden && checkedTimeout("Toast", props.timeout ?? (props.action ? 5000 : 2500)),
  );

  const application = useApplication();
  const [self, setSelf] = createResponderRef();
  const [shownText, setShownText] = createSignal<unknown>();
  // Wherever the focused row is, one end of the screen must be clear of it. Spacing gives way first, and then the font.
  const shrinkStep = createShrinkSteps(2, leavesNoRow, shownText);
  const space = () => theme().sizes.space / (shrinkStep() > 0 ? 4 : 1);
  const top = () => space() + (theme().compact || shrinkStep() > 0 ? 0 : theme().sizes.titleBar);

  function leavesNoRow(): boolean {
    const { row, softkeyBar } = theme().sizes;
    return top() + 2 * self().bounds.height + space() + row > application.height - softkeyBar;
  }

  const expiry = {
    get hidden() {
      return props.hidden || expired();
    },
  };

  function act(): unknown {
    setExpired(true);
    timer.cancel();
    // In this order, so that the action can show another toast.
    const onAction = untrack(() => props.onAction);
    guard(() => props.onClose?.("select"));
    return onAction?.();
  }

  function Text(): JSX.Element {
    const text = children(() => props.children);
    const showAgain = () => {
      setExpired(false);
      setShownText(() => text());
      timer.restart();
    };
    createEffect(on([text, () => props.hidden], showAgain, { defer: true }));
    return <>{text()}</>;
  }

  return (
    <Layer
      component="Toast"
      ref={setSelf}
      passive
      avoidFocus
      role="status"
      anchor="end"
      alignSelf="center"
      // At the top it lies below the title bar if there is room, and its edge sets it off if there is none.
      borderColor="background"
      borderWidth={theme().compact ? 1 : 0}
      margin={{ horizontal: space(), bottom: space(), top: top() }}
      padding={{ horizontal: theme().sizes.space + space() * 0.75, vertical: space() }}
      fontSize={shrinkStep() > 1 ? theme().sizes.smallFont : undefined}
      radius={theme().sizes.radius * 2}
      background="text"
      color="background"
      rest={[props, expiry]}
    >
      <Label part lines={3} textAlign="center">
        <Text />
      </Label>
      <Softkey slot="options" onPress={act}>
        {props.action}
      </Softkey>
    </Layer>
  );
}
