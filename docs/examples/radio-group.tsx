import { createSignal } from "solid-js";
import { Label, RadioButton, RadioGroup, TitleWindow } from "solid-responder";

export default function Delivery() {
  const [fee, setFee] = createSignal(0);
  return (
    <TitleWindow title="Delivery">
      <RadioGroup label="When" value={fee()} onChange={setFee}>
        <RadioButton value={0}>This week</RadioButton>
        <RadioButton value={3}>Tomorrow</RadioButton>
        <RadioButton value={8}>Today</RadioButton>
      </RadioGroup>
      <Label role="status" bold textAlign="end">
        Total: ${20 + fee()}
      </Label>
    </TitleWindow>
  );
}
