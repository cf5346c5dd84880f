import { createMemo, Index, type JSX } from "solid-js";
import { createResponderRef, Responder, useTextMeasure, useTheme } from "../../../src/index.js";
import { Button } from "../../forms/button.js";

interface ButtonBarProps {
  labels: readonly string[];
  /** The index of the button that has focus at first, if any should ask for it. */
  autofocus?: number;
  /** Space on both sides. */
  inset: number;
  /** Takes as little height as it can, and scrolls to leave the message room. */
  tight?: boolean;
  onPress: (index: number) => void;
}

const BEFORE_THE_MESSAGE = 1000;

/** Equal buttons side by side, or one above the other where a label would not fit. */
export function ButtonBar(props: ButtonBarProps): JSX.Element {
  const theme = useTheme();
  const text = useTextMeasure();
  const [self, setSelf] = createResponderRef();
  const [buttons, setButtons] = createResponderRef();
  const gap = () => Math.round(theme().sizes.space * 0.75);
  const widest = createMemo(() => {
    const widths = props.labels.map((label) =>
      text().width(label, { size: theme().sizes.font, bold: true, italic: false }),
    );
    // A button gets whole pixels.
    return Math.ceil(Math.max(...widths)) + 2 * theme().sizes.space;
  });
  const fitsInRow = () =>
    (widest() + gap()) * props.labels.length - gap() <= self().bounds.width - 2 * props.inset;
  // On a small screen, buttons of unequal widths may still share a row.
  const wraps = () => !fitsInRow() && (props.tight || (theme().compact && props.labels.length === 2));
  return (
    <Responder
      part
      scroll={props.tight}
      focusable={false}
      ref={setSelf}
      padding={{ horizontal: props.inset }}
      shrink={props.tight ? BEFORE_THE_MESSAGE : 0}
      minHeight={props.tight ? Math.min(buttons().bounds.height, 2 * theme().sizes.row) : undefined}
    >
      <Responder
        part
        ref={setButtons}
        direction={fitsInRow() || wraps() ? "row" : "column"}
        wrap={wraps()}
        gap={gap()}
      >
        <Index each={props.labels}>
          {(label, index) => (
            <Button
              autofocus={index === props.autofocus}
              grow={fitsInRow() || wraps()}
              minHeight={props.tight ? theme().sizes.softkeyBar : undefined}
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
