import { createEffect, For, Show } from "solid-js";
import { createStore, produce } from "solid-js/store";
import {
  createConfig,
  createFrameLoop,
  Label,
  PlainWindow,
  Responder,
  Softkey,
  useApplication,
  useTheme,
  type KeyTable,
  type ResponderProps,
} from "solid-responder";
import { advance, FIELD, newGame, serve, type Box, type Game } from "./game.js";
import { ScoreLine } from "./score-line.js";

const NIGHT = "#0e1326";
const ROW_COLORS = ["#ff6b7a", "#ffa94d", "#ffe066", "#63e6be", "#74b6ff"];
const ACTIONS = { ready: "Serve", playing: "Stop", paused: "Resume", over: "Again" };

export function Breakout() {
  const application = useApplication();
  const theme = useTheme();
  const [game, setGame] = createStore(newGame());
  const [saved, config] = createConfig({ name: "breakout", defaults: { best: 0 } });
  const change = (edit: (game: Game) => void) => setGame(produce(edit));

  const moving = () => game.phase === "playing" || (game.phase === "ready" && game.paddle.heading !== 0);
  createFrameLoop((elapsed) => change((next) => advance(next, elapsed)), moving);
  // At once, since an applet in the background may be killed without notice.
  createEffect(() => {
    const score = game.score;
    if (score > saved.best) config.set("best", (best) => Math.max(best, score));
  });

  const pause = () => game.phase === "playing" && setGame("phase", "paused");
  const steer = (heading: number) => () => {
    setGame("paddle", "heading", heading);
    return true;
  };
  const act: KeyTable["select"] = ({ repeat }) => {
    if (repeat) return true;
    if (game.phase === "over") setGame(newGame());
    else if (game.phase === "paused") setGame("phase", "playing");
    else if (game.phase === "ready" && !moving()) change(serve);
    return steer(0)();
  };
  const keys = { left: steer(-1), 4: steer(-1), right: steer(1), 6: steer(1), select: act, 5: act };

  const headerHeight = () => theme().sizes.softkeyBar;
  const scale = () =>
    Math.min(
      application.width / FIELD.width,
      Math.max(0, application.height - 2 * headerHeight()) / FIELD.height,
    );

  /** Each piece is a responder, so a frame repaints only those that moved or changed. */
  function Piece(props: ResponderProps & { box: Box }) {
    return (
      <Responder
        x={props.box.x * scale()}
        y={props.box.y * scale()}
        width={Math.floor(props.box.width * scale())}
        height={Math.floor(props.box.height * scale())}
        {...props}
      />
    );
  }

  return (
    <PlainWindow title="Breakout" background="#1b2342" padding={0} gap={0} onSuspend={pause}>
      <ScoreLine height={headerHeight()} score={game.score} balls={game.lives} best={saved.best} />
      <Responder
        focusable
        role="group"
        label={`Level ${game.level}`}
        keys={keys}
        selectLabel={ACTIONS[moving() ? "playing" : game.phase]}
        alignSelf="center"
        justify="center"
        width={FIELD.width * scale()}
        height={FIELD.height * scale()}
        background={NIGHT}
      >
        <For each={game.blocks}>
          {(block) => (
            <Piece
              box={block}
              hidden={block.hits === 0}
              background={ROW_COLORS[block.row]}
              borderColor="#ffffff"
              borderWidth={Math.max(0, block.hits - 1) * Math.ceil(2 * scale())}
            />
          )}
        </For>
        <Piece box={game.paddle} background="#e8ecff" radius={4} />
        <Piece box={game.ball} background="#ffffff" radius={4} />
        <Show when={game.phase !== "playing"}>
          <Label role="status" color="#ffffff" bold textAlign="center" margin={{ top: 30 * scale() }}>
            {{ ready: `Level ${game.level}`, paused: "Paused", over: "Game over", playing: "" }[game.phase]}
          </Label>
        </Show>
        <Show when={config.error}>
          <Label role="alert" color="#ffb3ba" textAlign="center" fontSize={theme().sizes.smallFont}>
            The best score cannot be saved.
          </Label>
        </Show>
      </Responder>
      <Softkey slot="options" hidden={game.phase !== "playing"} onPress={pause}>
        Pause
      </Softkey>
      <Softkey slot="back" onPress={() => application.requestStop()}>
        Exit
      </Softkey>
    </PlainWindow>
  );
}
