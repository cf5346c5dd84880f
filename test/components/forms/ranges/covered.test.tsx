import { createSignal, Show } from "solid-js";
import { CameraPreview, MessageDialog, PlainWindow, ProgressBar, Spinner } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { describe, expect, test } from "vitest";

const camera = { state: "live", size: { width: 4, height: 3 }, draw() {} };

describe.each([
  ["Spinner", () => <Spinner />],
  ["ProgressBar", () => <ProgressBar />],
  ["CameraPreview", () => <CameraPreview camera={camera} />],
])("a %s", (_, Moving) => {
  function renderUnder(Cover) {
    const [covered, setCovered] = createSignal(false);
    const applet = renderApplet(() => (
      <PlainWindow>
        <Moving />
        <Show when={covered()}>
          <Cover />
        </Show>
      </PlainWindow>
    ));
    function movesWhen(isCovered) {
      setCovered(isCovered);
      applet.advance(500);
      applet.repainted();
      applet.advance(500);
      return applet.repainted().length > 0;
    }
    return { ...applet, movesWhen };
  }

  test("rests under another window, and goes on when that closes", () => {
    const { movesWhen, pending } = renderUnder(PlainWindow);
    expect([movesWhen(false), movesWhen(true)]).toEqual([true, false]);
    expect(pending()).toEqual({ timers: 0, frames: 0 });
    expect(movesWhen(false)).toBe(true);
  });

  test("goes on behind a dialog that leaves it in sight", () => {
    expect(renderUnder(() => <MessageDialog>Wait</MessageDialog>).movesWhen(true)).toBe(true);
  });
});
