import { Show, type JSX } from "solid-js";
import {
  createResponderRef,
  Label,
  Responder,
  useApplication,
  useWords,
  type KeyTable,
} from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { mayHave } from "../../behaviours/may-have.js";
import { DialogFrame, type DialogProps } from "./dialog-frame.js";
import { createShrinkSteps } from "./shrink-steps.js";
import { StatusIcon, type DialogIcon } from "./status-icon.js";
import { DIALOG_WORDS } from "./words.js";

export interface AlertProps extends DialogProps {
  /** An icon to show above the message: "info", "question", "success", "warning", "error", or any `IconSource`. Default: none. */
  icon?: DialogIcon;
  /** The message. */
  children?: JSX.Element;
}

const LINES_PER_KEY = 3;

/** A message above some buttons. The buttons keep focus, and up and down scroll a message that is too long. */
export function createAlert(
  component: string,
  props: AlertProps,
  actions: (isTight: () => boolean) => JSX.Element,
): JSX.Element {
  const { theme } = useComponent(component);
  const word = useWords(DIALOG_WORDS);
  const application = useApplication();
  const [message, setMessage] = createResponderRef();
  const scroll = (lines: number) =>
    message().scrollTo({ y: message().scroll.y + lines * theme().sizes.font * 1.36 });
  const keys: KeyTable = {
    // Above the first button, linear navigation would go to the softkeys.
    up: () =>
      (application.navigation === "linear" ? application.focusPrevious() : application.moveFocus("up")) ||
      scroll(-LINES_PER_KEY),
    down: () => scroll(LINES_PER_KEY),
  };
  // On a small screen, the spacing and then the icon give way before the message has to scroll.
  const shrinkStep = createShrinkSteps(
    2,
    () => theme().compact && message().scroll.extentHeight > message().scroll.viewportHeight,
    () => props.title,
  );
  const isTight = () => shrinkStep() > 0;
  const inset = () => theme().sizes.space * (isTight() ? 1 : 1.5);
  const heading = () => (
    <>
      <Show when={shrinkStep() < 2 && props.icon}>{(icon) => <StatusIcon icon={icon()} />}</Show>
      <Show when={props.title}>
        <Label bold fontSize={theme().sizes.titleFont}>
          {props.title}
        </Label>
      </Show>
    </>
  );
  return (
    <DialogFrame
      role="alertdialog"
      label={props.title ?? word("dialogMessage")}
      padding={{ vertical: inset() }}
      gap={inset()}
      rest={props}
      dialog={props}
      component={component}
      backLabel={component === "MessageDialog" ? word("dialogClose") : undefined}
      keys={keys}
    >
      <Responder
        part
        scroll
        focusable={false}
        ref={setMessage}
        gap={theme().sizes.space * 0.75}
        padding={{ horizontal: inset() }}
        textAlign="center"
      >
        {/* @once */ mayHave(props, "icon", "title") ? heading() : undefined}
        <Label part>{props.children}</Label>
      </Responder>
      {/* @once */ actions(isTight)}
    </DialogFrame>
  );
}
