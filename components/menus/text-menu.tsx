import type { JSX } from "solid-js";
import {
  createResponderRef,
  Handler,
  Responder,
  useApplication,
  type CommonProps,
  type KeyTable,
} from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import { GUTTER } from "../behaviours/looks.js";
import { chooseByShortcut, MenuContext, type Menu } from "./menu-context.js";
import { createMenuRow } from "./menu-row.js";

export interface TextMenuProps extends CommonProps {
  /** Fills its window and turns a page at a time, in place of scrolling row by row. Default: false. */
  paged?: boolean;
  /** MenuItems and Submenus. */
  children?: JSX.Element;
}

/** A list of choices in a window. Up and down wrap around, unless another control lies that way. */
export function TextMenu(props: TextMenuProps): JSX.Element {
  useComponent("TextMenu");
  const application = useApplication();
  const [self, setSelf] = createResponderRef();
  const menu: Menu = { shortcuts: new Set(), createItem: createMenuRow };
  const keys: KeyTable = {
    up: () => application.moveFocus("up") || self().focusPrevious({ wrap: true }),
    down: () => application.moveFocus("down") || self().focusNext({ wrap: true }),
  };
  return (
    <Responder
      component="TextMenu"
      role="menu"
      scroll={props.paged ? "page" : true}
      grow={props.paged}
      gutter={GUTTER}
      rest={props}
      ref={setSelf}
      keys={keys}
    >
      <Handler builtIn events="key" onEvent={chooseByShortcut(menu)} />
      <MenuContext.Provider value={menu}>{props.children}</MenuContext.Provider>
    </Responder>
  );
}
