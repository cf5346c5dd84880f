import { createComponent, createRoot, mergeProps, onCleanup, type JSX } from "solid-js";
import { listen } from "./listen.js";
import { Screen, type ScreenProps, type ScreenRef } from "./screen.js";

export type MountOptions = Omit<ScreenProps, "children">;

function launchArguments(): Record<string, string> {
  const args: Record<string, string> = {};
  new URLSearchParams(location.search).forEach((value, name) => (args[name] = value));
  return args;
}

/**
 * Runs an applet in a new Screen at the end of `container`. It takes the keyboard, and its launch arguments
 * are the page's query. Returns the function that removes it.
 */
export function mount(
  applet: () => JSX.Element,
  container: Element | null,
  options: MountOptions = {},
): () => void {
  if (!container)
    throw new Error("mount() got no container. Check that the element exists before the script runs.");
  if (typeof applet !== "function")
    throw new Error("mount() takes a function, as in mount(() => <App />, document.body).");

  return createRoot((dispose) => {
    const props = mergeProps({ autofocus: true, args: launchArguments() }, options, {
      ref(screen: ScreenRef) {
        container.appendChild(screen.element);
        onCleanup(() => screen.element.remove());
        // A click beside the screen would otherwise leave the applet deaf.
        listen(
          document,
          "click",
          () => props.autofocus && document.activeElement === document.body && screen.focus(),
        );
        if (typeof options.ref === "function") options.ref(screen);
      },
      get children() {
        return createComponent(applet, {});
      },
    });
    createComponent(Screen, props);
    return dispose;
  });
}
