import { createSignal } from "solid-js";
import { CameraPreview, createCamera, Softkey, TitleWindow } from "solid-responder";

export default function Viewfinder() {
  const [on, setOn] = createSignal(false);
  const camera = createCamera({ active: on });
  return (
    <TitleWindow title="Viewfinder" padding={0}>
      <CameraPreview camera={camera} />
      <Softkey slot="center" onPress={() => setOn(!on())}>
        {on() ? "Stop" : "Start"}
      </Softkey>
    </TitleWindow>
  );
}
