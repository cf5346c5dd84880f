import type { JSX } from "solid-js";
import {
  createResponderRef,
  Label,
  Responder,
  useLocale,
  type ControlProps,
  type Graphics,
} from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import type { FieldState } from "../../behaviours/field.js";
import { DISABLED, FOCUSED } from "../../behaviours/looks.js";
import { FieldError } from "../field.js";
import { inksOf, type Mark, type MarkLook } from "./marks.js";

export interface ToggleRowProps extends ControlProps {
  /** The text beside the control. Long text wraps. Default: its `label`. */
  children?: JSX.Element;
}

interface Toggle {
  readonly component: string;
  readonly role: string;
  readonly mark: Mark;
  checked(): boolean;
  selectLabel(): string;
  readonly select: () => unknown;
  /** A radio button has none: its group is the field. */
  readonly field?: FieldState<boolean>;
}

/** A mark beside a text, in a row that takes focus as a menu item does. */
export function createToggleRow(toggle: Toggle, props: ToggleRowProps): JSX.Element {
  const { theme, once } = useComponent(toggle.component);
  const locale = useLocale(props);
  const [self, setSelf] = createResponderRef({ ref: toggle.field?.ref });
  const look = (graphics: Graphics): MarkLook => ({
    checked: toggle.checked(),
    ...inksOf(graphics, theme(), {
      checked: toggle.checked(),
      isPlain: self().focused || !self().enabled,
    }),
    theme: theme(),
    rightToLeft: locale().direction === "rtl",
  });
  const mark = () => (
    <Responder
      part
      width={theme().sizes.icon * toggle.mark.aspect}
      height={theme().sizes.icon}
      onRender={({ graphics, width, height }) => toggle.mark.draw(graphics, width, height, look(graphics))}
    />
  );

  return (
    <Responder
      component={toggle.component}
      role={toggle.role}
      aria={{ ...toggle.field?.aria(), checked: toggle.checked() }}
      focusable
      selectLabel={toggle.selectLabel()}
      direction="row"
      align="center"
      gap={theme().sizes.space}
      minHeight={theme().sizes.row}
      padding={{ horizontal: theme().sizes.space, vertical: theme().sizes.space / 4 }}
      radius={theme().sizes.radius}
      color="text"
      focusedStyle={FOCUSED}
      disabledStyle={DISABLED}
      rest={props}
      ref={setSelf}
      keys={{ select: once(toggle.select) }}
    >
      {toggle.mark.side === "start" && mark()}
      <Responder part grow>
        <Label part>{props.children ?? props.label}</Label>
        <FieldError inRow text={toggle.field?.error()} />
      </Responder>
      {toggle.mark.side === "end" && mark()}
    </Responder>
  );
}
