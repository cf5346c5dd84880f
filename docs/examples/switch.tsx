import { createSignal } from "solid-js";
import { Switch, TitleWindow } from "solid-responder";

export default function Connections() {
  const [flying, setFlying] = createSignal(false);
  return (
    <TitleWindow title="Connections">
      <Switch checked={flying()} onChange={setFlying}>
        Flight mode
      </Switch>
      <Switch defaultChecked disabled={flying()}>
        Mobile data
      </Switch>
      <Switch disabled={flying()}>Roaming</Switch>
    </TitleWindow>
  );
}
