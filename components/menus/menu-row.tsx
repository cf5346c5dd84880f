import { Show, type JSX } from "solid-js";
import { Label, Responder, useTheme, type Color } from "../../src/index.js";
import { DISABLED } from "../behaviours/looks.js";
import { mayHave } from "../behaviours/may-have.js";
import { Icon, type IconSource } from "../media/icons/icon.js";
import { itemProps, type ItemKind, type ItemLookProps } from "./item.js";

export function createMenuRow(props: ItemLookProps, kind: ItemKind): JSX.Element {
  const theme = useTheme();
  const rest = [
    itemProps(props, kind, mayHave(props, "accessKey") ? () => props.accessKey : undefined),
    props,
  ];

  // Most rows are bare text, which one responder can show.
  if (!kind.mark && !mayHave(props, "accessKey", "icon", "hint")) {
    return (
      <Responder
        themeName="MenuItem"
        spans
        marquee="focused"
        justify="center"
        minHeight={theme().sizes.row}
        padding={{ horizontal: theme().sizes.space }}
        rest={rest}
      >
        {kind.content()}
      </Responder>
    );
  }
  return (
    <Responder
      themeName="MenuItem"
      direction="row"
      align="center"
      gap={theme().sizes.space}
      minHeight={theme().sizes.row}
      padding={{ horizontal: theme().sizes.space }}
      rest={rest}
    >
      {props.accessKey && <Note text={props.accessKey} />}
      {props.icon && <ItemIcon icon={props.icon} color="accent" />}
      <Label part grow marquee="focused">
        {kind.content()}
      </Label>
      {props.hint && <Note text={props.hint} />}
      <Show when={kind.mark?.()}>
        {(icon) => <ItemIcon icon={icon()} color={kind.checked?.() ? "accent" : "mutedText"} />}
      </Show>
    </Responder>
  );
}

export const ItemIcon = (props: { icon: IconSource; color: Color; size?: number }): JSX.Element => (
  <Icon icon={props.icon} size={props.size} color={props.color} disabledStyle={DISABLED} />
);

/** Small text beside an item's own, which is no part of its name. */
export function Note(props: { text: string }): JSX.Element {
  const theme = useTheme();
  return (
    <Label
      part
      aria={{ hidden: true }}
      lines={1}
      maxWidth={theme().sizes.font * 5}
      fontSize={theme().sizes.smallFont}
      color="mutedText"
      disabledStyle={DISABLED}
    >
      {props.text}
    </Label>
  );
}
