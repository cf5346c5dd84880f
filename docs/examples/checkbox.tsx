import { createSignal } from "solid-js";
import { Button, Checkbox, TitleWindow, useDialogs } from "solid-responder";

export default function Order() {
  const [agreed, setAgreed] = createSignal(false);
  const dialogs = useDialogs();
  return (
    <TitleWindow title="Your order">
      <Checkbox checked={agreed()} onChange={setAgreed}>
        I will pay in cash at the door
      </Checkbox>
      <Checkbox defaultChecked>Send a receipt</Checkbox>
      <Button disabled={!agreed()} onPress={() => dialogs.alert("It is on its way.")}>
        Order
      </Button>
    </TitleWindow>
  );
}
