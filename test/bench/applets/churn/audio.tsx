import { createSignal, Show } from "solid-js";
import { Label, TitleWindow } from "solid-responder";
import { createAudio } from "solid-responder/device";
import { note, until } from "./instruments.js";

const [src, setSrc] = createSignal();
let player;

function Player() {
  player = createAudio({ src });
  return <Label>{`${player.state} at ${Math.floor(player.position)}`}</Label>;
}

/** Plays a track, seeks, changes to one that fails, and ends the player while a third is playing or loading. */
export const audio = {
  App: () => (
    <TitleWindow title="Audio">
      <Show when={src()}>
        <Player />
      </Show>
    </TitleWindow>
  ),
  async round(index) {
    setSrc(`/tune.wav?${index}`);
    player.play();
    await until(() => player.state === "playing");
    note("tracks played");
    player.seek(10);
    setSrc("data:audio/wav,damaged");
    await until(() => player.state === "failed");
    note("tracks failed");
    setSrc(`/tune.wav?${index}-again`);
    player.play();
    if (index % 2 === 1) await until(() => player.state === "playing");
    setSrc();
    player = undefined;
  },
};
