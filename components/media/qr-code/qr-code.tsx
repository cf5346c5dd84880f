import { createMemo, createSignal, Show, type JSX } from "solid-js";
import { encode } from "uqr";
import {
  createStrictMemo,
  Responder,
  useApplication,
  useWords,
  type DisplayProps,
  type EventHandler,
  type Size,
} from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { readChoice, readSize, wrongProp } from "../../behaviours/check-props.js";
import { StandIn } from "./stand-in.js";
import { QR_WORDS } from "./words.js";

export interface QrCodeProps extends DisplayProps {
  /** The text to encode, such as a URL. Without it, a message shows instead of the code. Default: none. */
  value?: string | null;
  /** What screen readers say. It is not shown on the screen. Default: "QR code". */
  label?: string;
  /** The minimum error correction level. A higher one is used if that does not make the code larger. Default: "L". */
  level?: "L" | "M" | "Q" | "H";
  /** The width and height, in pixels. Default: the most that fits in a window, up to the height of 6 menu rows unless the code needs more. */
  size?: number;
  /** The width of the white margin, in modules (the code's dots). The standard asks for 4. Default: 4. */
  quietZone?: number;
}

/** The most digits that a code holds. It holds fewer of any other character. */
const LONGEST = 7089;
const SURROGATES = /([\ud800-\udbff][\udc00-\udfff])|[\ud800-\udfff]/g;

function modulesOf(text: string, ecc: QrCodeProps["level"]): boolean[][] | undefined {
  if (text.length > LONGEST) return undefined;
  // UTF-8 has no bytes for half of a surrogate pair, as cutting a text short may leave.
  const whole = text.replace(SURROGATES, (_, pair?: string) => pair ?? "\ufffd");
  try {
    return encode(whole, { ecc, boostEcc: true, border: 0 }).data;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Shows a QR code. It is black on white in every theme, since not all scanners read the reverse. */
export function QrCode(props: QrCodeProps): JSX.Element {
  const { theme } = useComponent("QrCode");
  const word = useWords(QR_WORDS);
  const application = useApplication();
  const text = createStrictMemo(() => {
    const given: unknown = props.value ?? "";
    if (typeof given === "string") return given;
    throw wrongProp("QrCode", `value of type ${typeof given}`, "a string");
  });
  const level = createStrictMemo(() =>
    readChoice("QrCode", "level", props.level ?? "L", ["L", "M", "Q", "H"]),
  );
  const quietZone = createStrictMemo(() => {
    const given = props.quietZone ?? 4;
    if (Number.isInteger(given) && given >= 0) return given;
    throw wrongProp("QrCode", `quietZone={${given}}`, "a whole number of modules, 0 or more");
  });
  const size = createStrictMemo(() =>
    props.size === undefined ? undefined : Math.floor(readSize("QrCode", props.size)),
  );
  const modules = createMemo(() => (text() ? modulesOf(text(), level()) : undefined));
  const span = () => (modules()?.length ?? 0) + 2 * quietZone();

  const contentSize = createMemo(() => {
    const { row, space, titleBar, softkeyBar } = theme().sizes;
    const inView = application.height - titleBar - softkeyBar - (theme().monochrome ? 1 : 2 * space);
    const side = size() ?? Math.max(0, Math.min(inView, Math.max(row * 6, span())));
    return {
      widthWithin: (available: number) => Math.min(available, side),
      heightAt: (width: number) => Math.min(width, side),
    };
  });

  const [room, setRoom] = createSignal<Size>();
  const problem = createMemo(() => {
    if (!modules()) return word(text() ? "qrTooLong" : "qrEmpty");
    const { width = Infinity, height = Infinity } = room() ?? {};
    return Math.min(width, height) < span() ? word("qrNoRoom") : undefined;
  });

  const draw: EventHandler<"render"> = ({ graphics, width, height }) => {
    const rows = modules();
    const side = Math.min(width, height);
    const pixels = Math.floor(side / span());
    if (!rows || pixels === 0) return;
    const [left, top] = [Math.floor((width - side) / 2), Math.floor((height - side) / 2)];
    const margin = Math.floor((side - rows.length * pixels) / 2);
    graphics.rect(left, top, side, side, { fill: "#ffffff" });
    const { context } = graphics;
    context.fillStyle = "#000000";
    rows.forEach((row, y) =>
      row.forEach((isDark, x) => {
        if (isDark) context.fillRect(left + margin + x * pixels, top + margin + y * pixels, pixels, pixels);
      }),
    );
  };

  return (
    <Responder
      component="QrCode"
      role="img"
      label={word("qrName")}
      aria={{ description: problem() ?? text() }}
      rest={props}
    >
      <Responder
        part
        grow
        shrink
        minHeight={0}
        contentSize={contentSize()}
        onBounds={({ bounds }) => void setRoom(bounds)}
        onRender={draw}
      />
      <Show when={room() && problem()}>
        {(message) => <StandIn message={message()} room={room() as Size} />}
      </Show>
    </Responder>
  );
}
