import { Combobox, TitleWindow } from "solid-responder";
import { useKeptValue } from "../kept.js";
import { useText } from "../text.js";

const SEATS = Array.from(
  { length: 240 },
  (_, index) => `${1 + Math.floor(index / 6)}${"ABCDEF".charAt(index % 6)}`,
);

export function ComboboxPage() {
  const text = useText();
  const ticket = useKeptValue("ticket", "return");
  const seat = useKeptValue("seat", "14C");
  const meal = useKeptValue<string | undefined>("meal", undefined);
  return (
    <TitleWindow title={text("Booking", "予約", "बुकिंग", "الحجز")}>
      <Combobox
        label={text("Ticket", "切符", "टिकट", "التذكرة")}
        {...ticket}
        options={[
          { value: "single", label: text("One way", "片道", "एक तरफ़", "ذهاب فقط") },
          { value: "return", label: text("Return", "往復", "आना-जाना", "ذهاب وعودة") },
          { value: "pass", label: text("Day pass", "一日券", "दैनिक पास", "تذكرة يومية") },
        ]}
      />
      <Combobox label={text("Seat", "座席", "सीट", "المقعد")} {...seat} options={SEATS} />
      <Combobox
        label={text("Meal", "食事", "भोजन", "الوجبة")}
        {...meal}
        placeholder={text("Choose", "選んでください", "चुनें", "اختر")}
        options={[
          { value: "vegetarian", label: text("Vegetarian", "ベジタリアン", "शाकाहारी", "نباتية") },
          { value: "fish", label: text("Fish", "魚", "मछली", "سمك") },
        ]}
      />
    </TitleWindow>
  );
}
