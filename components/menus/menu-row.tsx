import { Show, type JSX } from "solid-js";
import { Label, Responder, useTheme } from "../../src/index.js";
import { Icon } from "../icons/icon.js";
import { createItem, type ItemKind, type ItemLookProps } from "./item.js";

export function createMenuRow(props: ItemLookProps, kind: ItemKind): JSX.Element {
  const { theme, self, ink, behaviour } = createItem(props, kind, () => props.accessKey);
  const mark = () => kind.mark?.();

  const decorate = (text: JSX.Element) => (
    <>
      {props.accessKey && <Note text={props.accessKey} color={ink("mutedText")} />}
      {props.icon && <Icon icon={props.icon} color={ink("accent")} />}
      {text}
      {props.hint && <Note text={props.hint} color={ink("mutedText")} />}
      <Show when={mark()}>
        {(icon) => <Icon icon={icon()} color={ink(kind.checked?.() ? "accent" : "mutedText")} />}
      </Show>
    </>
  );

  // Most rows are bare text, and should not pay for four conditions.
  function content(): JSX.Element {
    const text = (
      <Label part grow lines={1} marquee={self().focused}>
        {kind.content()}
      </Label>
    );
    return <>{props.accessKey || props.icon || props.hint || mark() ? decorate(text) : text}</>;
  }

  return (
    <Responder
      direction="row"
      align="center"
      gap={theme().sizes.space}
      minHeight={theme().sizes.row}
      padding={{ horizontal: theme().sizes.space }}
      {...props}
      {...behaviour}
    >
      {content()}
    </Responder>
  );
}

/** Small text beside an item's own, which is no part of its name. */
export function Note(props: { text: string; color: string }): JSX.Element {
  const theme = useTheme();
  return (
    <Label
      part
      aria={{ hidden: true }}
      lines={1}
      maxWidth={theme().sizes.font * 5}
      fontSize={theme().sizes.smallFont}
      color={props.color}
    >
      {props.text}
    </Label>
  );
}
