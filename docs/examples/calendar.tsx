import { createSignal } from "solid-js";
import { Calendar, Label, TitleWindow } from "solid-responder";

const isMarketDay = (day: Date) => day.getDay() === 6;

export default function Diary() {
  const [day, setDay] = createSignal(new Date(2030, 4, 15));
  return (
    <TitleWindow title="Diary">
      <Calendar value={day()} onChange={setDay} marked={isMarketDay} />
      <Label role="status" textAlign="center">
        {isMarketDay(day()) ? "Market, 8:00 to 14:00" : "Nothing planned"}
      </Label>
    </TitleWindow>
  );
}
