import { createSignal, Show } from "solid-js";
import { Button, FrameWindow, Label, PlainWindow, Softkey, TitleWindow } from "solid-responder";

export default function Windows() {
  const [open, setOpen] = createSignal<"plain" | "frame">();
  const close = () => setOpen(undefined);
  return (
    <TitleWindow title="Trip">
      <Button onPress={() => setOpen("frame")}>Seat</Button>
      <Button onPress={() => setOpen("plain")}>Ticket</Button>
      <Show when={open() === "frame"}>
        <FrameWindow
          title="Seat"
          margin={{ top: 140, bottom: 20, horizontal: 20 }}
          align="center"
          justify="center"
          onClose={close}
        >
          <Label bold>Coach C, seat 14</Label>
          <Softkey slot="back" onPress={close}>
            Back
          </Softkey>
        </FrameWindow>
      </Show>
      <Show when={open() === "plain"}>
        <PlainWindow title="Ticket" fullscreen align="center" justify="center" onClose={close}>
          <Label fontSize={48} bold>
            K7 Q42
          </Label>
          <Label>Press clear to go back</Label>
        </PlainWindow>
      </Show>
    </TitleWindow>
  );
}
