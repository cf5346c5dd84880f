import { Show } from "solid-js";
import {
  Column,
  Handler,
  Label,
  Slider,
  Softkey,
  TitleWindow,
  useApplication,
  useTheme,
} from "solid-responder";
import { usePodcasts } from "../context.js";
import { clockOf } from "../wording.js";
import { Cover } from "./row.js";

const TITLES = { loading: "Loading…", playing: "Playing", paused: "Paused", ended: "Finished" };

export function NowPlaying() {
  const { player, showToast } = usePodcasts();
  const { audio } = player;
  const application = useApplication();
  const theme = useTheme();
  const length = () => [audio.duration, player.track()?.duration].find((time) => time && isFinite(time)) ?? 0;
  const coverSize = () => Math.min(128, application.height - 5.8 * theme().sizes.row);

  /** Most handsets have no volume keys. */
  function changeVolume(step: 1 | -1): true {
    audio.changeVolume(step);
    if (audio.volume !== undefined) showToast(`Volume ${Math.round(audio.volume * 100)}%`);
    return true;
  }

  return (
    <TitleWindow title={(TITLES as Record<string, string>)[audio.state] ?? "Player"}>
      <Handler
        events="key"
        keys={["up", "down"]}
        onEvent={({ key }) => changeVolume(key === "up" ? 1 : -1)}
      />
      <Show when={player.track()} fallback={<Label>{player.isReady() && "Nothing is playing."}</Label>}>
        {(track) => (
          <>
            <Column grow align="center" justify="center" gap={theme().sizes.space}>
              <Show when={coverSize() >= 48 && !audio.error}>
                <Cover src={track().image} size={coverSize()} />
              </Show>
              <Label bold lines={2} hidden={audio.error && theme().compact} textAlign="center">
                {track().title}
              </Label>
              <Label role="alert" hidden={!audio.error} color="danger" textAlign="center">
                {audio.error?.message}
              </Label>
            </Column>
            <Slider
              label="Position"
              hideLabel
              max={Math.max(length(), audio.position)}
              step={15}
              snap={false}
              value={audio.position}
              format={(time) => (length() ? `${clockOf(time)} / ${clockOf(length())}` : clockOf(time))}
              onChange={audio.seek}
            />
            <Softkey slot="center" onPress={() => (audio.playing ? audio.pause() : audio.play())}>
              {audio.playing ? "Pause" : audio.error ? "Retry" : "Play"}
            </Softkey>
          </>
        )}
      </Show>
    </TitleWindow>
  );
}
