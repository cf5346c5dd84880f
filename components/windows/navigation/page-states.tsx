// What a page shows in place of its own windows.
import { createSignal, Show, type JSX } from "solid-js";
import { createTimer, Label, Responder, useTheme, useWords } from "../../../src/index.js";
import { Button } from "../../forms/button.js";
import { Spinner } from "../../forms/ranges/spinner.js";
import { RANGE_WORDS } from "../../forms/ranges/words.js";
import { StatusIcon } from "../dialogs/status-icon.js";
import { PlainWindow } from "../windows.js";
import { NAVIGATOR_WORDS } from "./words.js";

/** A page that comes sooner than this shows no spinner, which would only flash. In milliseconds. */
const LOADING_DELAY = 200;

/**
 * The window for a page that has none of its own. An `empty` page is loading: it is transparent at first, then a
 * spinner.
 */
export function PageWindow(props: { empty: boolean; children?: JSX.Element }): JSX.Element {
  const word = useWords({ ...RANGE_WORDS, ...NAVIGATOR_WORDS });
  const [isLate, setLate] = createSignal(false);
  createTimer(
    () => setLate(true),
    () => props.empty && LOADING_DELAY,
  );
  return (
    <PlainWindow
      label={word(props.empty ? "spinnerName" : "pageName")}
      background={props.empty && !isLate() ? "transparent" : undefined}
    >
      {props.children}
      <Show when={props.empty && isLate()}>
        <Responder part grow align="center" justify="center">
          <Spinner />
        </Responder>
      </Show>
    </PlainWindow>
  );
}

export function PageFailure(props: { error: Error; onRetry: () => void }): JSX.Element {
  const theme = useTheme();
  const word = useWords(NAVIGATOR_WORDS);
  return (
    <PlainWindow label={word("pageFailed")}>
      <Responder
        component="PageFailure"
        role="alert"
        grow
        justify="center"
        textAlign="center"
        gap={theme().sizes.space}
      >
        <Show when={!theme().compact}>
          <StatusIcon icon="error" />
        </Show>
        <Label bold fontSize={theme().sizes.titleFont}>
          {word("pageFailed")}
        </Label>
        <Label lines={theme().compact ? 3 : 6} color="mutedText">
          {props.error.message}
        </Label>
      </Responder>
      <Button onPress={props.onRetry}>{word("pageRetry")}</Button>
    </PlainWindow>
  );
}
