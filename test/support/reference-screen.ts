import { darkTheme, lightTheme } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect } from "vitest";

/** Compares an applet, after `act`, with its reference screens in the light and the dark theme. */
export async function expectReferenceScreens(name, applet, act, options = {}) {
  for (const [themeName, theme] of Object.entries({ light: lightTheme, dark: darkTheme })) {
    const rendered = renderApplet(applet, { ...options, theme });
    await act?.(rendered);
    expect(rendered).toMatchScreen(`${name}-${themeName}`);
    rendered.unmount();
  }
}
