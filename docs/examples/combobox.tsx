import { createSignal } from "solid-js";
import { Combobox, TitleWindow } from "solid-responder";

const CITIES = ["Accra", "Cairo", "Dakar", "Kampala", "Lagos", "Nairobi"];

export default function Route() {
  const [to, setTo] = createSignal<string>();
  const [from, setFrom] = createSignal("Lagos");
  return (
    <TitleWindow title="Find a flight">
      <Combobox label="From" options={CITIES} value={from()} onChange={setFrom} />
      <Combobox
        label="To"
        placeholder="Choose a city"
        options={CITIES}
        value={to()}
        onChange={setTo}
        error={to() === from() ? "Choose another city" : undefined}
      />
    </TitleWindow>
  );
}
