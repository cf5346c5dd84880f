import { createSignal, Show } from "solid-js";
import { Label, Motion, rise, Switch, TitleWindow } from "solid-responder";

export default function Roaming() {
  const [roaming, setRoaming] = createSignal(false);
  return (
    <TitleWindow title="Mobile data">
      <Switch checked={roaming()} onChange={setRoaming}>
        Roaming
      </Switch>
      <Motion enter={rise}>
        <Show when={roaming()}>
          <Label role="status" padding={12} radius={8} background="control">
            Data may cost more abroad.
          </Label>
        </Show>
      </Motion>
    </TitleWindow>
  );
}
