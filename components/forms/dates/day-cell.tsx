import { format } from "date-fns/format";
import { createMemo, type JSX } from "solid-js";
import {
  createResponderRef,
  Responder,
  useLocale,
  useTheme,
  useWords,
  type CommonProps,
  type EventHandler,
} from "../../../src/index.js";
import { DATE_WORDS } from "./words.js";

interface DayCellProps extends Pick<CommonProps, "ref" | "disabled" | "onFocus" | "onTap"> {
  day: Date;
  selected: boolean;
  today: boolean;
  marked: boolean;
  /** It belongs to the month before or after. */
  outside: boolean;
}

/** One day of a Calendar. It draws its own number, since a line of text is taller than a week. */
export function DayCell(props: DayCellProps): JSX.Element {
  const theme = useTheme();
  const locale = useLocale();
  const word = useWords(DATE_WORDS);
  const [self, setSelf] = createResponderRef(props);
  const name = createMemo(() => format(props.day, "PPPP", { locale: locale().dateLocale }));

  /** A monochrome theme leaves out the days of other months, since it cannot draw them paler. */
  const drawInOneBit: EventHandler<"render"> = ({ graphics, width, height }) => {
    const { focused, enabled } = self();
    if (props.outside) return;
    const color = focused ? "onAccent" : "text";
    const day = String(props.day.getDate());
    const font = { bold: props.selected, fontSize: theme().sizes.smallFont };
    const across = graphics.textWidth(day, font);
    const left = Math.ceil((width - across) / 2);
    if (focused) graphics.rect(0, 0, width, height, { fill: "accent" });
    graphics.text(day, left, height / 2, { ...font, color, baseline: "middle" });
    const rule = (y: number) => graphics.rect(left - 1, y, across + 1, 1, { fill: color });
    if (props.today) rule(height - 1);
    if (!enabled) rule(height / 2 - 1);
    if (props.marked) graphics.rect(Math.min(left + across, width - 2), 1, 2, 2, { fill: color });
  };

  const draw: EventHandler<"render"> = ({ graphics, width, height }) => {
    const { colors, sizes, compact } = theme();
    const { focused, enabled } = self();
    const ink = (resting: string) => (focused ? colors.onAccent : enabled ? resting : colors.disabledText);
    const fill = focused ? colors.accent : props.selected ? colors.control : undefined;
    const edge = props.today ? colors.accent : props.selected && !focused ? colors.outline : undefined;
    graphics.rect(0, 0, width, height, { fill, stroke: edge, radius: sizes.radius * 0.75 });

    const fontSize = Math.min(sizes.smallFont + (compact ? 0 : 1), height - 3);
    graphics.text(String(props.day.getDate()), width / 2, height / 2 - 1, {
      color: ink(props.today ? colors.accent : props.outside ? colors.mutedText : colors.text),
      bold: props.selected || props.today,
      fontSize: props.outside ? fontSize - (compact ? 1 : 3) : fontSize,
      align: "center",
      baseline: "middle",
    });
    if (!props.marked) return;
    const y = Math.min(height - (compact ? 2 : 3), height / 2 + fontSize / 2 + 1);
    graphics.rect(width / 2 - fontSize / 4, y, fontSize / 2, 2, { fill: ink(colors.accent) });
  };

  return (
    <Responder
      part
      role="gridcell"
      label={name()}
      aria={{
        selected: props.selected,
        current: props.today ? "date" : undefined,
        description: props.marked ? word("dateMarked") : undefined,
      }}
      focusable
      grow
      minWidth={theme().sizes.font}
      disabled={props.disabled}
      ref={setSelf}
      onFocus={props.onFocus}
      onTap={props.onTap}
      onRender={(event) => (theme().monochrome ? drawInOneBit : draw)(event)}
    />
  );
}
