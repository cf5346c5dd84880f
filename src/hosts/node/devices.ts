import { LONGEST_TIMEOUT } from "../../services/time/longest-timeout.js";
import type { CanvasPackage } from "./canvas.js";
import type { FontOptions } from "./fonts.js";
import type { InputSink } from "./input-sink.js";
import { createTextConsole } from "./linux/console.js";
import { openInputs } from "./linux/inputs.js";
import { realClock } from "./real-clock.js";
import type { StartOptions } from "./running-applet.js";
import { openScreen } from "./screen.js";

interface Environment extends FontOptions {
  readonly sink: InputSink;
  /** Ctrl+C was pressed on a keyboard that the terminal no longer reads. */
  readonly interrupt: () => void;
  readonly onFailure: (error: unknown) => void;
}

/** Opens the screen, the console and the input devices: if one fails, it closes the others. */
export function openDevices(canvas: CanvasPackage, options: StartOptions, environment: Environment) {
  const { grab = true } = options;
  const warnings = new Set<string>();
  function warn(message: string): void {
    if (!warnings.has(message)) console.warn(message);
    warnings.add(message);
  }

  const textConsole = grab ? createTextConsole(warn) : undefined;
  const closers = [() => textConsole?.giveBack()];
  /** The console comes last, so that it finds no key down and draws on a display that has been cleared. */
  function close(): void {
    process.off("exit", close);
    for (const each of closers.splice(0).reverse()) each();
  }

  try {
    const screen = openScreen(canvas, options, { ...environment, textConsole, warn });
    closers.push(screen.close);
    const { inputs: wanted = screen.isRealDisplay ? "auto" : [] } = options;
    const inputs = openInputs(wanted === "auto" ? [{}] : wanted, {
      ...environment,
      interrupt: grab ? environment.interrupt : () => undefined,
      clock: realClock,
      touchArea: screen.touchArea,
      grab,
      textConsole,
      warn,
    });
    closers.push(inputs.close);
    if (options.onFrame && options.clock !== "manual") {
      // This keeps Node running while an applet on a panel is idle.
      const keepAlive = setInterval(() => undefined, LONGEST_TIMEOUT);
      closers.push(() => clearInterval(keepAlive));
    }
    if (screen.isRealDisplay || wanted.length > 0) process.on("exit", close);
    return { screen, inputs, close };
  } catch (error) {
    close();
    throw error;
  }
}
