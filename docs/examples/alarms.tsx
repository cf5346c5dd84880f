import { Show } from "solid-js";
import { Label, Softkey, TitleWindow, useDialogs } from "solid-responder";
import { createAlarms, createWakeLock } from "solid-responder/device";

export default function TeaTimer() {
  const dialogs = useDialogs();
  const alarms = createAlarms({ onAlarm: () => dialogs.alert("Your tea is ready.") });
  const tea = () => alarms.all.find(({ id }) => id === "tea");
  createWakeLock(() => tea() !== undefined);
  return (
    <TitleWindow title="Tea" align="center" justify="center">
      <Show when={tea()} fallback={<Label>It takes ten seconds.</Label>}>
        {(alarm) => <Label>Ready at {alarm().at.toLocaleTimeString()}</Label>}
      </Show>
      <Softkey
        slot="center"
        onPress={() => (tea() ? alarms.cancel("tea") : alarms.set("tea", Date.now() + 10_000))}
      >
        {tea() ? "Stop" : "Brew"}
      </Softkey>
    </TitleWindow>
  );
}
