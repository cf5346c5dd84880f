import { children, createEffect, createSignal, on, type JSX } from "solid-js";
import { createTimer, Label, Layer, type DisplayProps } from "../../../src/index.js";
import { checkedTimeout, type CloseProps } from "../../behaviours/close.js";
import { useComponent } from "../../behaviours/component.js";

export interface ToastProps extends DisplayProps, CloseProps {
  /** Milliseconds until it hides and calls `onClose("timeout")`, or `false` to stay. Default: 2500. */
  timeout?: number | false;
  /** Its text. New text shows it again, for the whole time. */
  children?: JSX.Element;
}

/** A short notice that floats above everything, and takes neither focus nor keys. */
export function Toast(props: ToastProps): JSX.Element {
  const { theme } = useComponent("Toast");
  const [expired, setExpired] = createSignal(false);
  const timer = createTimer(
    () => {
      setExpired(true);
      return props.onClose?.("timeout");
    },
    () => !props.hidden && checkedTimeout("Toast", props.timeout ?? 2500),
  );

  function Text(): JSX.Element {
    const text = children(() => props.children);
    const showAgain = () => {
      setExpired(false);
      timer.restart();
    };
    createEffect(on([text, () => props.hidden], showAgain, { defer: true }));
    return <>{text()}</>;
  }

  return (
    <Layer
      component="Toast"
      passive
      role="status"
      anchor="end"
      alignSelf="center"
      margin={theme().sizes.space}
      padding={{ horizontal: theme().sizes.space * 1.75, vertical: theme().sizes.space }}
      radius={theme().sizes.radius * 2}
      background="text"
      color="background"
      {...props}
      hidden={props.hidden || expired()}
    >
      <Label part lines={3} textAlign="center">
        <Text />
      </Label>
    </Layer>
  );
}
