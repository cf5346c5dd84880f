import { findElement } from "../client/page.js";
import type { Fault } from "./protocol.js";

const TALLEST_FRAME = 2000;
const LONGEST_MESSAGE = 500;

export interface Sandbox {
  /** Runs code in a new frame. The last frame stays on show until the new one has an applet. */
  run(code: string): void;
  /** The code has changed, so what earlier runs report is no longer about it. */
  outdate(): void;
  /** Gives the keyboard to the applet on show, or to the one that is starting. */
  focus(): void;
}

interface Listeners {
  readonly onStart: () => void;
  readonly onFault: (fault: Fault) => void;
}

export function createSandbox(stage: HTMLElement, runtime: string, { onStart, onFault }: Listeners): Sandbox {
  const template = findElement("template", HTMLTemplateElement, stage);
  let shown: { frame: HTMLIFrameElement; port: MessagePort } | undefined;
  let latest: typeof shown;
  let toFocus: typeof shown;

  function discard(run: typeof shown): void {
    run?.port.close();
    run?.frame.remove();
  }

  function outdate(): void {
    if (latest !== shown) discard(latest);
    latest = undefined;
  }

  function focus(): void {
    toFocus = latest;
    if (latest && latest !== shown) return;
    shown?.frame.focus();
    shown?.port.postMessage("focus");
  }

  function run(code: string): void {
    outdate();
    const frame = findElement("iframe", HTMLIFrameElement, document.importNode(template.content, true));
    const { port1: port, port2 } = new MessageChannel();
    const current = (latest = { frame, port });
    let failed = false;

    // A stranger's code runs at the other end, so nothing about a report is taken on trust.
    port.onmessage = ({ data }: MessageEvent<Record<string, unknown> | null>) => {
      const { type, height, message, line } = data ?? {};
      if (type === "height" && typeof height === "number")
        frame.style.height = `${Math.min(height, TALLEST_FRAME)}px`;
      if (current !== latest) return;
      if (type === "fault") {
        failed = true;
        onFault({
          message: String(message).slice(0, LONGEST_MESSAGE),
          line: Number.isInteger(line) ? Number(line) : undefined,
        });
      } else if (type === "started" && shown !== current) {
        discard(shown);
        shown = current;
        frame.classList.remove("starting");
        if (toFocus === current) focus();
        if (!failed) onStart();
      }
    };
    // A sandboxed frame has an opaque origin, so "*" is the only target that reaches it.
    frame.addEventListener("load", () => frame.contentWindow?.postMessage({ runtime, code }, "*", [port2]), {
      once: true,
    });
    frame.classList.add("starting");
    stage.append(frame);
  }

  return { run, outdate, focus };
}
