import { render } from "@solidjs/testing-library";
import fc from "fast-check";
import { batch, catchError, For } from "solid-js";
import { Column, Label, ListBox, Screen } from "solid-responder";
import { expect, test } from "vitest";
import { runs } from "../properties/random-applet.js";
import { createRun, program } from "./random-program.js";

const DOM = {
  Box: (props) => <div>{props.children}</div>,
  Text: (props) => <p>{props.children}</p>,
  List: (props) => (
    <ul>
      <For each={props.items}>{(item) => <li>{props.children(item)}</li>}</For>
    </ul>
  ),
};
const OURS = { Box: Column, Text: Label, List: (props) => <ListBox height={100} empty="" {...props} /> };
const ignore = () => {};

async function textInDom(run, play) {
  const { container, unmount } = render(() => (
    <main>
      {catchError(
        () => (
          <DOM.Box children={<run.View />} />
        ),
        ignore,
      )}
    </main>
  ));
  await play();
  const { textContent } = container;
  unmount();
  return textContent;
}

async function textOnScreen(run) {
  let screen;
  const { container, unmount } = render(() => (
    <Screen ref={screen} onError={ignore}>
      <Column onKeyCapture={() => (run.onKey(), true)}>
        <run.View />
      </Column>
    </Screen>
  ));
  await run.play(() => screen.keyDown("5"));
  const { textContent } = container;
  unmount();
  return textContent;
}

test("a random program ends with the text that it has in the DOM", () =>
  fc.assert(
    fc.asyncProperty(program, async (each) => {
      const inDom = createRun(each, DOM);
      const expected = await textInDom(inDom, () => inDom.play(() => batch(inDom.onKey)));
      const found = await textOnScreen(createRun(each, OURS));
      // What the DOM makes during a transition can stay stale. A new render of the final state shows what is right.
      if (found === expected) return;
      const fresh = (await textInDom(inDom, inDom.settle)).split(";");
      // Piece by piece, since a text that has thrown keeps what it had, here as in the DOM.
      const [ours, theirs] = [found.split(";"), expected.split(";")];
      const right = fresh.map((piece, at) => (ours[at] === theirs[at] ? theirs[at] : piece));
      expect(found, `The DOM has ${expected}`).toBe(right.join(";"));
    }),
    runs(200),
  ));
