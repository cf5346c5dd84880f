import { createSignal } from "solid-js";
import { createTimer, Label, Softkey, SoftkeyBar, TitleWindow } from "solid-responder";

export default function Stopwatch() {
  const [seconds, setSeconds] = createSignal(0);
  const [running, setRunning] = createSignal(false);
  createTimer(
    () => setSeconds(seconds() + 1),
    () => running() && 1000,
    { repeat: true },
  );
  return (
    <TitleWindow title="Stopwatch" align="center" justify="center">
      <Label role="timer" fontSize={56} bold>
        {seconds()} s
      </Label>
      <SoftkeyBar>
        <Softkey slot="left" disabled={seconds() === 0} onPress={() => setSeconds(0)}>
          Reset
        </Softkey>
        <Softkey slot="center" onPress={() => setRunning(!running())}>
          {running() ? "Stop" : "Start"}
        </Softkey>
      </SoftkeyBar>
    </TitleWindow>
  );
}
