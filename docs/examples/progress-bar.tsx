import { createSignal } from "solid-js";
import { createTimer, ProgressBar, Softkey, TitleWindow } from "solid-responder";

const SIZE = 40;

export default function Download() {
  const [received, setReceived] = createSignal(10);
  const [running, setRunning] = createSignal(false);
  createTimer(
    () => setReceived(received() + 1),
    () => running() && received() < SIZE && 100,
    { repeat: true },
  );
  return (
    <TitleWindow title="Downloads" gap={16}>
      <ProgressBar label="City map" value={received()} max={SIZE} />
      <ProgressBar label="Storage" value={60 + received()} max={128} format={(used) => `${used} MB`} />
      <Softkey slot="center" hidden={received() === SIZE} onPress={() => setRunning(!running())}>
        {running() ? "Pause" : "Resume"}
      </Softkey>
    </TitleWindow>
  );
}
