import { DateField, TimeField, TitleWindow } from "solid-responder";
import { useKept, useKeptValue } from "../kept.js";
import { useText } from "../text.js";

export function DateTimePage() {
  const t = useText();
  const [departure, setDeparture] = useKept<Date | null>("departure", new Date());
  const pickUp = useKeptValue("pick-up", "14:30");
  const back = useKeptValue<Date | null>("return", null);
  return (
    <TitleWindow title={t("Date and time", "日付と時刻", "तारीख और समय", "التاريخ والوقت")}>
      <DateField
        label={t("Departure", "出発日", "प्रस्थान", "المغادرة")}
        value={departure()}
        onChange={setDeparture}
      />
      <TimeField label={t("Pick-up time", "お迎えの時刻", "पिक-अप का समय", "وقت الانطلاق")} {...pickUp} />
      <DateField label={t("Return", "帰着日", "वापसी", "العودة")} min={departure() ?? undefined} {...back} />
    </TitleWindow>
  );
}
