import { createMemo, type Accessor, type JSX } from "solid-js";
import { Tier } from "../tree/responder.js";
import { LocaleContext } from "./appearance.js";
import { Label } from "./label.js";
import type { LayerProps } from "./layer.js";
import { CORE_WORDS, DEFAULT_LOCALE } from "./locale.js";
import { createPrimitive } from "./primitive.js";
import { Responder } from "./responder.js";
import { useScope, useTheme } from "./scope.js";
import { SOFTKEY_KEYS, SOFTKEY_POSITIONS, type BarLook } from "./softkey-table.js";

const SMALLEST_FONT = 9;
const TEXT_ALIGN = { left: "start", center: "center", right: "end" } as const;

interface StripProps {
  shown: boolean;
  look: Accessor<BarLook>;
}

/** The bar at the foot of the screen. There is one for each application, and it shows the front layer's table. */
export function SoftkeyStrip(props: StripProps): JSX.Element {
  // The keys are where they are in every language.
  return (
    <LocaleContext.Provider value={() => DEFAULT_LOCALE}>
      <Strip {...props} />
    </LocaleContext.Provider>
  );
}

function Strip(props: StripProps): JSX.Element {
  const scope = useScope("<Screen>");
  // Memos, since the look changes with every layer and what it holds seldom does.
  const theme = createMemo(() => props.look().theme());
  const name = createMemo(() => props.look().locale().words["softkeys"] ?? CORE_WORDS.softkeys);
  const hidden = createMemo(() => !props.shown);
  const stripProps: LayerProps = {
    role: "toolbar",
    anchor: "end",
    direction: "row",
    align: "center",
    get hidden() {
      return hidden();
    },
    get label() {
      return name();
    },
    get height() {
      return theme().sizes.softkeyBar;
    },
    get padding() {
      return { horizontal: theme().sizes.space };
    },
    get background() {
      return theme().colors.softkeyBar;
    },
    get color() {
      return theme().colors.onSoftkeyBar;
    },
    get children() {
      return <Slots />;
    },
  };
  return createPrimitive({ ...scope, theme }, "SoftkeyBar", stripProps, {
    layer: { tier: Tier.softkeys, order: 0 },
  });
}

function Slots(): JSX.Element {
  const { stage } = useScope("<Screen>");
  const { labelAt } = stage.softkeys;
  const theme = useTheme();

  /** The centre label stays centred while there is room, and all three shrink a little before any is cut. */
  const fit = createMemo(() => {
    const { sizes, fontFamily } = theme();
    const room = Math.max(1, stage.size().width - 2 * sizes.space);
    stage.fontEpoch();
    for (let size = sizes.font - 1; ; size--) {
      const [left = 0, center = 0, right = 0] = SOFTKEY_POSITIONS.map((position) => {
        const font = { family: fontFamily, size, bold: position === "center", italic: false };
        const width = stage.application.measurer.width(labelAt(position), font);
        return width && Math.ceil(width) + sizes.space;
      });
      if (left + center + right > room && size > Math.max(SMALLEST_FONT, sizes.smallFont - 1)) continue;
      const scale = Math.min(1, room / (left + center + right));
      const middle = Math.floor(center * scale);
      const start = Math.floor(
        Math.max(left * scale, Math.min((room - middle) / 2, room - middle - right * scale)),
      );
      return {
        size,
        left: Math.max(0, start),
        center: Math.max(0, middle),
        right: Math.max(0, room - start - middle),
      };
    }
  });

  const fontSize = createMemo(() => fit().size);

  return SOFTKEY_POSITIONS.map((position) => {
    const label = createMemo(() => labelAt(position));
    return (
      <Responder part width={fit()[position]}>
        <Label
          role="button"
          hidden={!label()}
          lines={1}
          fontSize={fontSize()}
          bold={position === "center"}
          textAlign={TEXT_ALIGN[position]}
          // @ts-expect-error -- a Label passes it on, but does not offer it to authors
          onActivate={() => stage.application.keypad.tap(SOFTKEY_KEYS[position])}
        >
          {label()}
        </Label>
      </Responder>
    );
  });
}
