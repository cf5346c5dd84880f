import { createSignal, Show } from "solid-js";
import { Button, Label, Layer, ProgressBar, Softkey, TitleWindow, useTheme } from "solid-responder";

export default function Parcel() {
  const theme = useTheme();
  const [open, setOpen] = createSignal(false);
  function close() {
    setOpen(false);
    return true;
  }
  return (
    <TitleWindow title="Parcel">
      <Label>Your parcel is on its way.</Label>
      <Button onPress={() => setOpen(true)}>Track</Button>
      <Show when={open()}>
        <Layer
          role="dialog"
          label="Tracking"
          anchor="end"
          padding={12}
          gap={8}
          background={theme().colors.surface}
          backdrop={theme().colors.backdrop}
          keys={{ clear: close }}
        >
          <Label bold>Out for delivery</Label>
          <ProgressBar label="Route" value={80} />
          <Softkey slot="back" onPress={close}>
            Close
          </Softkey>
        </Layer>
      </Show>
    </TitleWindow>
  );
}
