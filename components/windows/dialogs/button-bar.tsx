import { createMemo, Index, type JSX } from "solid-js";
import { createResponderRef, Responder, useTextMeasure, useTheme } from "../../../src/index.js";
import { Button } from "../../forms/button.js";

interface ButtonBarProps {
  labels: readonly string[];
  /** The index of the button that has focus at first, if any should ask for it. */
  autofocus?: number;
  /** Space on both sides. */
  inset: number;
  onPress: (index: number) => void;
}

/** Equal buttons side by side, or one above the other where a label would not fit. */
export function ButtonBar(props: ButtonBarProps): JSX.Element {
  const theme = useTheme();
  const text = useTextMeasure();
  const [self, setSelf] = createResponderRef();
  const gap = () => Math.round(theme().sizes.space * 0.75);
  const widest = createMemo(() => {
    const widths = props.labels.map((label) =>
      text().width(label, { size: theme().sizes.font, bold: true, italic: false }),
    );
    // A button gets whole pixels.
    return Math.ceil(Math.max(...widths)) + 2 * theme().sizes.space;
  });
  const fitsInRow = () => (widest() + gap()) * props.labels.length - gap() <= self().bounds.width;
  return (
    <Responder part ref={setSelf} margin={{ horizontal: props.inset }}>
      <Responder part direction={fitsInRow() ? "row" : "column"} gap={gap()}>
        <Index each={props.labels}>
          {(label, index) => (
            <Button
              autofocus={index === props.autofocus}
              grow={fitsInRow()}
              width={fitsInRow() ? 0 : undefined}
              onPress={() => props.onPress(index)}
            >
              {label()}
            </Button>
          )}
        </Index>
      </Responder>
    </Responder>
  );
}
