import { createSignal } from "solid-js";
import { Icon, Label, Link, TitleWindow } from "solid-responder";

const TICK = "M9 16.2 4.8 12l-1.4 1.4L9 19 21 7l-1.4-1.4z";

export default function Welcome() {
  const [opened, setOpened] = createSignal("nothing yet");
  return (
    <TitleWindow title="Welcome">
      <Label>
        Your number is confirmed <Icon icon={TICK} color="success" />. Please read the{" "}
        <Link onPress={() => setOpened("the terms")}>terms of service</Link> and the{" "}
        <Link onPress={() => setOpened("the policy")}>privacy policy</Link>.
      </Label>
      <Label role="status">Opened: {opened()}</Label>
    </TitleWindow>
  );
}
