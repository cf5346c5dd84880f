import type { Rect } from "../../../engine/geometry/rect.js";
import { codeOf, reasonOf } from "../../../services/errors.js";
import type { Size } from "../panel.js";
import type { TextConsole } from "./console.js";
import {
  attributeOf,
  CHECK_INTERVAL,
  isStillThere,
  isUnplugged,
  nodeAt,
  nodesIn,
  type DeviceNode,
  type Warn,
} from "./device.js";
import { readDescription } from "./framebuffer-description.js";
import type { FramebufferOptions } from "./framebuffer-layout.js";
import { openFramebuffer, type Framebuffer } from "./framebuffer.js";
import { DEVICES } from "./system.js";

export interface DisplayOptions {
  readonly framebuffer: FramebufferOptions;
  /** In the display's own pixels. */
  readonly wanted: Partial<Size>;
  /** Gives rows of R, G, B, A. It is not called before the first `show`. */
  readonly read: (rect: Rect) => Uint8ClampedArray;
  readonly textConsole: TextConsole | undefined;
  readonly warn: Warn;
}

const driverOf = ({ sysfs }: DeviceNode) => sysfs && attributeOf(sysfs, "name");

function areaOf({ sysfs }: DeviceNode): number {
  const description = sysfs ? readDescription(sysfs) : undefined;
  return description ? description.width * description.height : Number.MAX_SAFE_INTEGER;
}

/** Smallest first, because numbers change between boots and a small panel is likelier to be meant than a monitor. */
const findDisplays = () => nodesIn("framebuffer", DEVICES, /^fb\d+$/).sort((a, b) => areaOf(a) - areaOf(b));

function firstDisplay(): DeviceNode {
  const [node] = findDisplays();
  if (node) return node;
  throw new Error(`No display was found: there is no ${DEVICES}/fb0 or the like. Load the display's driver.`);
}

/** The rows that rectangles touch, as runs that do not overlap. */
function rowRuns(rects: readonly Rect[]): { top: number; bottom: number }[] {
  const runs: { top: number; bottom: number }[] = [];
  for (const { y, height } of [...rects].sort((a, b) => a.y - b.y)) {
    const last = runs.at(-1);
    if (last && y <= last.bottom) last.bottom = Math.max(last.bottom, y + height);
    else runs.push({ top: y, bottom: y + height });
  }
  return runs;
}

/** A framebuffer that may be unplugged, and is painted again when it is back. */
export function openDisplay({ framebuffer: options, wanted, read, textConsole, warn }: DisplayOptions) {
  const { path } = options;
  const first = openFramebuffer(
    path === undefined ? firstDisplay() : nodeAt("framebuffer", path),
    options,
    wanted,
    textConsole,
  );
  const { width, height, format, whole } = first;
  const driver = driverOf(first.node);
  let current: Framebuffer | undefined = first;

  function close(): void {
    current?.close();
    current = undefined;
  }

  function show(changed: readonly Rect[]): void {
    try {
      for (const { top, bottom } of rowRuns(changed))
        current?.show(read({ x: 0, y: top, width, height: bottom - top }), top);
    } catch (error) {
      // A display also refuses writes while it is suspended, or as its bus is cut.
      if (!isUnplugged(error) && !/^(EPERM|EIO)$/.test(codeOf(error))) throw error;
      close();
    }
  }

  function check(): void {
    if (current && isStillThere(current.node)) return;
    close();
    try {
      // It is found by its driver, so that the applet does not move to a monitor while its panel is away.
      const node =
        path === undefined
          ? findDisplays().find((each) => driverOf(each) === driver)
          : nodeAt("framebuffer", path);
      current = node && openFramebuffer(node, options, { width, height }, textConsole);
      show([{ x: 0, y: 0, width, height }]);
    } catch (error) {
      if (!isUnplugged(error)) warn(reasonOf(error));
    }
  }
  // This timer also keeps Node running while the applet is idle.
  const timer = setInterval(check, CHECK_INTERVAL);

  return {
    width,
    height,
    format,
    /** The size of the whole display, over which a touch panel lies. */
    whole,
    isReal: first.node.sysfs !== undefined,
    show,
    close(): void {
      clearInterval(timer);
      close();
    },
  };
}
