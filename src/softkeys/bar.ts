import type { SoftkeyPosition } from "../engine/events/events.js";
import type { Key } from "../engine/events/keys.js";
import type { Application } from "../engine/runtime/application.js";
import type { Measurer } from "../engine/text/measurer.js";
import { setItems } from "../engine/tree/items.js";
import type { Props } from "../engine/tree/props.js";
import { Responder, Tier } from "../engine/tree/responder.js";
import { setProp } from "../engine/tree/set-prop.js";
import { insertChild } from "../engine/tree/structure.js";
import type { AppliedTheme } from "../engine/tree/theme.js";
import { CORE_WORDS } from "../theme/locale.js";

export const SOFTKEY_POSITIONS: readonly SoftkeyPosition[] = ["left", "center", "right"];
export const SOFTKEY_KEYS: readonly Key[] = ["soft-left", "select", "soft-right"];

const SMALLEST_FONT = 9;
const TEXT_ALIGN = ["start", "center", "end"];

function setProps(responder: Responder, props: Partial<Record<keyof Props, unknown>>): void {
  for (const name of Object.keys(props) as (keyof Props)[]) setProp(responder, name, props[name]);
}

/** The centre label stays centred while there is room, and all three shrink a little before any is cut. */
function fit(
  labels: readonly string[],
  room: number,
  { sizes, fontFamily }: AppliedTheme,
  measurer: Measurer,
) {
  for (let size = sizes.font - 1; ; size--) {
    const [left = 0, center = 0, right = 0] = labels.map((label, index) => {
      const width = measurer.width(label, { family: fontFamily, size, bold: index === 1, italic: false });
      return width && Math.ceil(width) + sizes.space;
    });
    if (left + center + right > room && size > Math.max(SMALLEST_FONT, sizes.smallFont - 1)) continue;
    const scale = Math.min(1, room / (left + center + right));
    const middle = Math.floor(center * scale);
    const start = Math.floor(
      Math.max(left * scale, Math.min((room - middle) / 2, room - middle - right * scale)),
    );
    return { size, widths: [start, middle, room - start - middle] };
  }
}

/**
 * The bar at the foot of the screen, whose keys are where they are in every language. Returns the function that
 * gives it labels, in the look of the layer in front.
 */
export function createBar({ tree, measurer, keypad }: Application) {
  const bar = new Responder(tree, "SoftkeyBar");
  bar.layer = { tier: Tier.softkeys, order: 0 };
  bar.outer = tree.root;
  setProps(bar, {
    role: "toolbar",
    anchor: "end",
    direction: "row",
    align: "center",
    fullscreen: true,
    hidden: true,
  });
  const buttons = SOFTKEY_KEYS.map((key, index) => {
    const button = new Responder(tree, "Label");
    const onActivate = () => keypad.tap(key);
    setProps(button, {
      role: "button",
      lines: 1,
      bold: index === 1,
      textAlign: TEXT_ALIGN[index],
      onActivate,
    });
    return button;
  });
  setItems(bar, buttons);
  insertChild(tree.root, bar);

  let before: readonly unknown[] = [];
  return (
    front: Responder,
    shown: boolean,
    labels: readonly string[],
    duplicates: readonly string[],
  ): void => {
    const { theme, words } = front.props;
    const { width } = tree.root.bounds;
    const now = [theme, words, width, measurer.epoch, shown, duplicates.join(), ...labels];
    if (!theme || now.every((part, index) => part === before[index])) return;
    before = now;
    const { space, softkeyBar } = theme.sizes;
    const { size, widths } = fit(labels, Math.max(1, width - 2 * space), theme, measurer);
    // What the last theme said of it must go.
    for (const name of Object.keys(bar.props.theme?.components?.SoftkeyBar ?? {}))
      setProp(bar, name as keyof Props, undefined);
    setProps(bar, {
      theme,
      hidden: !shown,
      label: words?.["softkeys"] ?? CORE_WORDS.softkeys,
      height: softkeyBar,
      padding: { horizontal: space },
      background: "softkeyBar",
      color: "onSoftkeyBar",
      fontSize: size,
      ...theme.components?.SoftkeyBar,
    });
    // A blank key is hidden, and the next one keeps its room.
    let skipped = 0;
    buttons.forEach((button, index) => {
      const [label = "", room] = [labels[index], Math.max(0, widths[index] ?? 0)];
      setProps(button, {
        theme,
        hidden: !label,
        isDuplicate: index !== 1 && duplicates.indexOf(label) >= 0,
        width: room,
        margin: { start: skipped },
      });
      setItems(button, [label]);
      skipped = label ? 0 : skipped + room;
    });
  };
}
