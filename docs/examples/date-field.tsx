import { createSignal } from "solid-js";
import { DateField, Label, TitleWindow } from "solid-responder";

export default function Booking() {
  const [arrival, setArrival] = createSignal<Date | null>(new Date(2030, 4, 15));
  const [departure, setDeparture] = createSignal<Date | null>(null);
  return (
    <TitleWindow title="Book a room">
      <DateField label="Arrival" value={arrival()} onChange={setArrival} />
      <DateField label="Departure" value={departure()} onChange={setDeparture} min={arrival() ?? undefined} />
      <Label role="status">{departure()?.toDateString() ?? "When do you leave?"}</Label>
    </TitleWindow>
  );
}
