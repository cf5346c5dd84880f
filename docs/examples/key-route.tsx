import { createSignal, Show } from "solid-js";
import { Button, Column, Label, Softkey, TitleWindow, Tracer } from "solid-responder";

export default function Routes() {
  const [locked, setLocked] = createSignal(false);
  const [last, setLast] = createSignal("nobody");
  const claim = (name: string) => {
    setLast(name);
    return true;
  };
  return (
    <TitleWindow title="Routes" onKeyCapture={({ key }) => key === "1" && claim("the window")}>
      <Label>Press 1, 2, 3 or select.</Label>
      <Column onKey={({ key }) => key === "2" && claim("the column")}>
        <Show when={locked()}>
          <Tracer events="key" order="none" />
        </Show>
        <Button onPress={() => claim("the button")}>Press me</Button>
      </Column>
      <Label bold>Last handled by {last()}</Label>
      <Softkey slot="left" onPress={() => setLocked(!locked())}>
        {locked() ? "Unlock" : "Lock"}
      </Softkey>
    </TitleWindow>
  );
}
