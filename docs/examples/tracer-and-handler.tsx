import { createSignal } from "solid-js";
import { Column, Handler, Label, Switch, TitleWindow, Tracer } from "solid-responder";

function Lamp(props: { name: string }) {
  const [on, setOn] = createSignal(true);
  function turnOff() {
    setOn(false);
    return true;
  }
  return (
    <Column>
      <Handler events="key" keys="0" onEvent={turnOff} />
      <Switch checked={on()} onChange={setOn}>
        {props.name}
      </Switch>
    </Column>
  );
}

export default function Lights() {
  return (
    <TitleWindow title="Lights">
      <Column>
        {/* Without this rule, only the focused lamp would get the key. */}
        <Tracer events="key" keys="0" order="backward" forced />
        <Lamp name="Kitchen" />
        <Lamp name="Hall" />
        <Lamp name="Porch" />
      </Column>
      <Label>Press 0 to turn them all off.</Label>
    </TitleWindow>
  );
}
