import { Show, type JSX } from "solid-js";
import {
  CORE_WORDS,
  createResponderRef,
  Handler,
  Responder,
  useWords,
  type KeyTable,
  type OverlayProps,
} from "../../src/index.js";
import type { CloseProps } from "../behaviours/close.js";
import { useComponent } from "../behaviours/component.js";
import { splitContentProps } from "../behaviours/content-props.js";
import { DialogFrame } from "../windows/dialogs/dialog-frame.js";
import { Heading } from "../windows/dialogs/heading.js";
import { chooseByShortcut, MenuContext, type Menu } from "./menu-context.js";
import { createMenuRow } from "./menu-row.js";
import { MENU_WORDS } from "./words.js";

export interface PopupMenuProps extends OverlayProps, CloseProps {
  /** The menu's accessible name. A TitleMenu also shows it as a heading. Default: none. */
  title?: string;
  /** The MenuItems and Submenus. */
  children?: JSX.Element;
}

export function createPopupMenu(
  component: string,
  chrome: "plain" | "frame" | "title",
  props: PopupMenuProps & { keys?: KeyTable },
): JSX.Element {
  const { theme, guard } = useComponent(component);
  const word = useWords({ ...CORE_WORDS, ...MENU_WORDS });
  const [self, setSelf] = createResponderRef();
  const [content, frame] = splitContentProps(props);
  const menu: Menu = {
    shortcuts: new Set(),
    createItem: createMenuRow,
    onChosen: () => guard(() => props.onClose?.("select")),
  };
  const keys: KeyTable = {
    up: () => self().moveFocus("up") || self().focusPrevious({ wrap: true }),
    down: () => self().moveFocus("down") || self().focusNext({ wrap: true }),
  };
  const inset = () => theme().sizes.space * 0.75;
  return (
    <DialogFrame
      role="menu"
      label={props.title ?? word("menuName")}
      anchor="end"
      padding={{ vertical: inset() }}
      borderColor="accent"
      borderWidth={chrome === "frame" ? 2 : 0}
      rest={frame}
      dialog={props}
      component={component}
      backLabel={component === "Submenu" ? word("back") : undefined}
      ref={setSelf}
      keys={{ ...keys, ...props.keys }}
    >
      <Handler builtIn events="key" onEvent={chooseByShortcut(menu)} />
      <Show when={chrome === "title" && props.title}>{(title) => <Heading title={title()} />}</Show>
      <Responder part scroll padding={{ horizontal: inset() }} rest={content}>
        <MenuContext.Provider value={menu}>{props.children}</MenuContext.Provider>
      </Responder>
    </DialogFrame>
  );
}

/** A menu that pops up above the softkeys. A choice calls the item's `onSelect`, then the menu's `onClose`. */
export const PlainMenu = (props: PopupMenuProps): JSX.Element => createPopupMenu("PlainMenu", "plain", props);

/** A pop-up menu with a frame. */
export const FrameMenu = (props: PopupMenuProps): JSX.Element => createPopupMenu("FrameMenu", "frame", props);

/** A pop-up menu that shows its title. */
export const TitleMenu = (props: PopupMenuProps): JSX.Element => createPopupMenu("TitleMenu", "title", props);
