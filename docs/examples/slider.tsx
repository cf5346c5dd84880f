import { createSignal } from "solid-js";
import { Slider, TitleWindow } from "solid-responder";

export default function Sound() {
  const [volume, setVolume] = createSignal(60);
  return (
    <TitleWindow title="Sound">
      <Slider label="Volume" step={5} value={volume()} onChange={setVolume} format={(level) => `${level}%`} />
      <Slider label="Bass" min={-6} max={6} defaultValue={0} format={(gain) => `${gain} dB`} />
    </TitleWindow>
  );
}
