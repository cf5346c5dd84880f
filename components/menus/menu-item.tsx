import { createRenderEffect, onCleanup, Show, type JSX } from "solid-js";
import {
  createResponderRef,
  Label,
  Responder,
  useWords,
  CORE_WORDS,
  useTheme,
  type CommonProps,
  type Key,
} from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import { CHECK } from "../icons/glyphs.js";
import { Icon, type IconSource } from "../icons/icon.js";
import { useMenu } from "./menu-context.js";

export interface MenuItemProps extends CommonProps {
  /** The user chose this item. */
  onSelect?: () => unknown;
  /** A key that chooses it at once, from anywhere in the menu. It is shown before the text. Default: none. */
  accessKey?: Key;
  /** Shown before the text. Default: none. */
  icon?: IconSource;
  /** A short note after the text, such as a count or a setting's value. Default: none. */
  hint?: string;
  /** Shows a check mark. Given at all, it makes the item's role `menuitemcheckbox`. Default: none. */
  checked?: boolean;
  /** Its text. */
  children?: JSX.Element;
}

export function MenuItem(props: MenuItemProps): JSX.Element {
  const { theme, once, guard } = useComponent("MenuItem");
  const menu = useMenu("MenuItem");
  const word = useWords(CORE_WORDS);
  const [self, setSelf] = createResponderRef(props);

  function choose(): void {
    guard(() => props.onSelect?.());
    menu.onChosen();
  }

  /** The colour that `resting` gives way to on a focused or disabled item. */
  function ink(resting: "text" | "mutedText" | "accent"): string {
    const { colors } = theme();
    return self().focused ? colors.onAccent : self().enabled ? colors[resting] : colors.disabledText;
  }

  const row = (
    <Responder
      component="MenuItem"
      role={props.checked === undefined ? "menuitem" : "menuitemcheckbox"}
      aria={{ checked: props.checked, description: props.hint, keyshortcuts: props.accessKey }}
      focusable
      selectLabel={word("select")}
      direction="row"
      align="center"
      gap={theme().sizes.space}
      minHeight={theme().sizes.row}
      padding={{ horizontal: theme().sizes.space }}
      radius={theme().sizes.radius}
      background={self().focused ? theme().colors.accent : undefined}
      color={ink("text")}
      {...props}
      ref={setSelf}
      keys={{ select: once(choose) }}
    >
      <Show when={props.accessKey}>{(key) => <Note text={key()} color={ink("mutedText")} />}</Show>
      <Show when={props.icon}>{(icon) => <Icon icon={icon()} color={ink("accent")} />}</Show>
      <Label part grow lines={1} marquee={self().focused}>
        {props.children}
      </Label>
      <Show when={props.hint}>{(hint) => <Note text={hint()} color={ink("mutedText")} />}</Show>
      <Show when={props.checked}>
        <Icon icon={CHECK} color={ink("accent")} />
      </Show>
    </Responder>
  );

  createRenderEffect(() => {
    if (!props.accessKey) return;
    const shortcut = { key: props.accessKey, item: self(), choose };
    menu.shortcuts.add(shortcut);
    onCleanup(() => menu.shortcuts.delete(shortcut));
  });
  return row;
}

/** Small text beside an item's own, which is no part of its name. */
function Note(props: { text: string; color: string }): JSX.Element {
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
