import { Combobox, TitleWindow } from "solid-responder";
import { useKeptValue } from "../kept.js";
import { useText } from "../text.js";

const SEATS = Array.from(
  { length: 240 },
  (_, index) => `${1 + Math.floor(index / 6)}${"ABCDEF".charAt(index % 6)}`,
);

export function ComboboxPage() {
  const t = useText();
  const ticket = useKeptValue("ticket", "return");
  const seat = useKeptValue("seat", "14C");
  const meal = useKeptValue<string | undefined>("meal", undefined);
  return (
    <TitleWindow title={t("Booking", "予約", "बुकिंग", "الحجز")}>
      <Combobox
        label={t("Ticket", "切符", "टिकट", "التذكرة")}
        {...ticket}
        options={[
          { value: "single", label: t("One way", "片道", "एक तरफ़", "ذهاب فقط") },
          { value: "return", label: t("Return", "往復", "आना-जाना", "ذهاب وعودة") },
          { value: "pass", label: t("Day pass", "一日券", "दैनिक पास", "تذكرة يومية") },
        ]}
      />
      <Combobox label={t("Seat", "座席", "सीट", "المقعد")} {...seat} options={SEATS} />
      <Combobox
        label={t("Meal", "食事", "भोजन", "الوجبة")}
        {...meal}
        placeholder={t("Choose", "選んでください", "चुनें", "اختر")}
        options={[
          { value: "vegetarian", label: t("Vegetarian", "ベジタリアン", "शाकाहारी", "نباتية") },
          { value: "fish", label: t("Fish", "魚", "मछली", "سمك") },
        ]}
      />
    </TitleWindow>
  );
}
