import { createSignal } from "solid-js";
import { Label, PinField, TitleWindow } from "solid-responder";

export default function Lock() {
  const [pin, setPin] = createSignal("");
  const [status, setStatus] = createSignal("Try 1234");

  function check(digits: string) {
    setStatus(digits === "1234" ? "Unlocked" : "Wrong PIN. Try again.");
    setPin("");
  }

  return (
    <TitleWindow title="Wallet">
      <PinField label="PIN" secret value={pin()} onChange={setPin} onComplete={check} />
      <Label role="status" textAlign="center">
        {status()}
      </Label>
    </TitleWindow>
  );
}
