import { createSignal } from "solid-js";
import { Label, TimeField, TitleWindow } from "solid-responder";

export default function Taxi() {
  const [time, setTime] = createSignal("07:30");
  return (
    <TitleWindow title="Book a taxi">
      <TimeField label="Pick-up" hourCycle={24} min="06:00" max="22:00" value={time()} onChange={setTime} />
      <Label role="status">{time() ? `Be ready at ${time()}.` : "Type a time."}</Label>
    </TitleWindow>
  );
}
