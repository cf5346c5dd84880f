// Runs inside the sandboxed frame.
import { render } from "solid-js/web";
import { createMemoryStorage, StorageProvider, type ScreenRef } from "solid-responder";
import { Simulator } from "solid-responder/simulator";
import { evaluate, faultOf } from "./evaluate.js";
import type { Report } from "./protocol.js";

export function run(code: string, port: MessagePort): void {
  const report = (message: Report) => port.postMessage(message);
  const fail = (error: unknown) => report({ type: "fault", ...faultOf(error) });
  // The author's frame may be far down the stack, below many of Solid's.
  Error.stackTraceLimit = 200;
  addEventListener("error", (event) => fail(event.error ?? event.message));
  addEventListener("unhandledrejection", (event) => fail(event.reason));

  let screen: ScreenRef | undefined;
  // The only message that the page sends asks the applet to take keyboard focus.
  port.onmessage = () => screen?.focus();

  try {
    const { Applet, options } = evaluate(code);
    render(
      () => (
        <StorageProvider storage={createMemoryStorage()}>
          <Simulator
            {...options}
            panel={false}
            ref={(ref) => (screen = ref)}
            onError={({ cause }) => fail(cause)}
          >
            <Applet />
          </Simulator>
        </StorageProvider>
      ),
      document.body.appendChild(document.createElement("main")),
    );
  } catch (error) {
    return fail(error);
  }
  new ResizeObserver(() => report({ type: "height", height: document.body.offsetHeight })).observe(
    document.body,
  );
  report({ type: "started" });
}
