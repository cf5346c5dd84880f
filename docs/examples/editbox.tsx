import { createSignal } from "solid-js";
import { Button, Editbox, TitleWindow, useDialogs } from "solid-responder";

export default function SendMoney() {
  const dialogs = useDialogs();
  const [name, setName] = createSignal("");
  const [amount, setAmount] = createSignal<number>();
  return (
    <TitleWindow title="Send money">
      <Editbox label="To" placeholder="Full name" maxLength={40} value={name()} onChange={setName} />
      <Editbox label="Amount" type="number" placeholder="0.00" onNumberChange={setAmount} />
      <Button
        disabled={!name() || !amount()}
        onPress={() => dialogs.alert(`Sent $${amount() ?? 0} to ${name()}.`)}
      >
        Send
      </Button>
    </TitleWindow>
  );
}
