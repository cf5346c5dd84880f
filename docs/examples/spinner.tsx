import { createSignal, Show } from "solid-js";
import { createTimer, Label, Softkey, Spinner, TitleWindow } from "solid-responder";

export default function Balance() {
  const [busy, setBusy] = createSignal(true);
  createTimer(
    () => setBusy(false),
    () => busy() && 3000,
  );
  return (
    <TitleWindow title="Balance" align="center" justify="center">
      <Show
        when={busy()}
        fallback={
          <Label fontSize={40} bold>
            $12.40
          </Label>
        }
      >
        <Spinner label="Checking" size={48} />
      </Show>
      <Softkey slot="center" hidden={busy()} onPress={() => setBusy(true)}>
        Refresh
      </Softkey>
    </TitleWindow>
  );
}
