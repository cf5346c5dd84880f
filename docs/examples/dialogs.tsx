import { createSignal, Show } from "solid-js";
import { Button, Label, Slider, Softkey, TitleDialog, TitleWindow } from "solid-responder";

export default function Alarm() {
  const [open, setOpen] = createSignal(false);
  const [minutes, setMinutes] = createSignal(10);
  const close = () => setOpen(false);
  return (
    <TitleWindow title="Alarm">
      <Label fontSize={48} bold textAlign="center">
        06:30
      </Label>
      <Button onPress={() => setOpen(true)}>Snooze: {minutes()} min</Button>
      <Show when={open()}>
        <TitleDialog title="Snooze" onClose={close}>
          <Slider label="Minutes" min={5} max={30} step={5} value={minutes()} onChange={setMinutes} />
          <Softkey slot="center" onPress={close}>
            Done
          </Softkey>
        </TitleDialog>
      </Show>
    </TitleWindow>
  );
}
