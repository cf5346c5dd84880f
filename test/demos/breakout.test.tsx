import fc from "fast-check";
import { createMemoryStorage, StorageProvider } from "solid-responder";
import { expect, test, vi } from "vitest";
import { Breakout } from "../../demos/breakout/breakout.js";
import { ScoreLine } from "../../demos/breakout/score-line.js";
import { advance, BALL, FIELD, newGame, serve } from "../../demos/breakout/game.js";
import { expectReferenceScreens } from "../support/reference-screen.js";
import { renderRigged } from "../support/rigged.js";

function renderGame(storage = createMemoryStorage(), options) {
  const applet = renderRigged(
    () => (
      <StorageProvider storage={storage}>
        <Breakout />
      </StorageProvider>
    ),
    options,
  );
  const step = () => (applet.advance(16), applet.repainted());
  const number = (name) => Number(applet.getByText(new RegExp(`^${name} `)).textContent.split(" ")[1]);
  function playUntil(done) {
    for (let frames = 0; !done(); frames++) {
      if (frames > 3000) throw new Error("The game never got there.");
      step();
    }
  }
  const paddleX = () => Array.from({ length: 240 }, (_, x) => applet.colorAt(x, 30 + 247)).indexOf("#e8ecff");
  return { ...applet, step, number, playUntil, paddleX };
}

test.each([
  [128, 160, true],
  [128, 160, false],
  [240, 320, true],
])("at %i×%i, with large text %s, five digits stay on the score line", (width, height, largeText) => {
  const { text } = renderRigged(() => <ScoreLine height={21} score={12340} balls={3} best={56780} />, {
    width,
    height,
    largeText,
  });
  expect(text()).toMatch(/12340.+3.+56780/);
});

test.each([
  ["left", "right", "select"],
  ["4", "6", "5"],
])("%s and %s steer the paddle until %s stops it", (left, right, stop) => {
  const { press, step, paddleX, pending } = renderGame();
  const travel = (...keys) => {
    const from = paddleX();
    press(...keys);
    for (let frames = 0; frames < 5; frames++) step();
    return paddleX() - from;
  };
  expect([travel(left), travel(), travel(right), travel(stop)]).toEqual([-16, -16, 16, 0]);
  expect(pending().frames).toBe(0);
});

test("a game is played to its end, and the best score is there after a restart", async () => {
  const storage = createMemoryStorage();
  const onExit = vi.fn();
  const game = renderGame(storage, { onExit });
  for (const balls of [2, 1, 0]) {
    game.press("select");
    game.playUntil(() => game.number("Balls") === balls);
  }
  const score = game.number("Score");
  expect(score).toBeGreaterThan(0);
  expect(game.getByRole("status")).toHaveTextContent("Game over");
  game.press("select");
  expect([game.number("Score"), game.number("Balls"), game.number("Best")]).toEqual([0, 3, score]);
  game.press("soft-right");
  await game.settle();
  expect(onExit).toHaveBeenCalledOnce();
  expect((await storage.get("config/breakout")).values.best).toBe(score);
  game.unmount();
  expect(await renderGame(storage).findByText(`Best ${score}`)).toBeVisible();
});

test("a call pauses the game, and it waits for a key afterwards", () => {
  const { press, step, resume, suspend, pixels, softkeys } = renderGame();
  press("select");
  step();
  suspend("call");
  resume("call");
  const paused = pixels();
  step();
  expect([pixels().equals(paused), softkeys()[1]]).toEqual([true, "Resume"]);
  press("5");
  expect(softkeys()[1]).toBe("Stop");
});

test("a frame repaints only the ball, the paddle, and what was hit with its score", () => {
  const { press, step, number, application, pixels, freshPixels } = renderGame();
  press("select", "right");
  step();
  const areaOf = (rects) => rects.reduce((sum, { width, height }) => sum + width * height, 0);
  const [ball, paddle, block, header] = [12 * 12, 54 * 7, 27 * 11, 240 * 18];
  let painted = [];
  while (number("Score") === 0) {
    expect(areaOf(painted)).toBeLessThanOrEqual(2 * ball + paddle);
    painted = step();
  }
  expect(areaOf(painted.filter(({ y }) => y >= 30))).toBeLessThanOrEqual(2 * ball + paddle + 2 * block);
  expect(areaOf(painted.filter(({ y }) => y < 30))).toBeLessThanOrEqual(header);
  expect(application.tree.damage.isEmpty && pixels().equals(freshPixels())).toBe(true);
});

test("a block of the top row takes two hits, the others one", () => {
  const hitsToClear = (row) => {
    const game = newGame();
    const block = game.blocks.find((each) => each.row === row);
    game.blocks = [block, { ...block, x: 200 }];
    let hits = 0;
    for (; block.hits > 0; hits++) {
      game.phase = "playing";
      Object.assign(game.ball, { x: block.x + 5, y: block.y + block.height + 1, dx: 0, dy: -0.2 });
      advance(game, 16);
    }
    return hits;
  };
  expect([0, 1, 4].map(hitsToClear)).toEqual([2, 1, 1]);
});

test("however it is played, the ball stays between the walls and out of the blocks", () => {
  const moves = fc.array(fc.tuple(fc.constantFrom(-1, 0, 1), fc.integer({ min: 0, max: 500 })), {
    minLength: 400,
    maxLength: 400,
  });
  const property = fc.property(moves, (all) => {
    const game = newGame();
    const faults = all.filter(([heading, elapsed]) => {
      if (game.phase !== "playing") serve(game);
      game.paddle.heading = heading;
      advance(game, elapsed);
      const { x, y } = game.ball;
      const inside = (block) =>
        block.hits > 0 &&
        x + BALL > block.x + 0.01 &&
        x < block.x + block.width - 0.01 &&
        y + BALL > block.y + 0.01 &&
        y < block.y + block.height - 0.01;
      return x < -0.01 || x + BALL > FIELD.width + 0.01 || y < -0.01 || game.blocks.some(inside);
    });
    expect(faults).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test("it looks as it should", () => expectReferenceScreens("breakout", () => <Breakout />));
