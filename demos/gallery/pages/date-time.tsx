import { createSignal } from "solid-js";
import { DateField, Softkey, TimeField, TitleWindow } from "solid-responder";
import { useText } from "../text.js";

export function DateTimePage(props: { onClose: () => void }) {
  const text = useText();
  const [departure, setDeparture] = createSignal<Date | null>(new Date());
  return (
    <TitleWindow
      title={text("Date and time", "日付と時刻", "तारीख और समय", "التاريخ والوقت")}
      onClose={props.onClose}
    >
      <DateField
        label={text("Departure", "出発日", "प्रस्थान", "المغادرة")}
        value={departure()}
        onChange={setDeparture}
      />
      <TimeField
        label={text("Pick-up time", "お迎えの時刻", "पिक-अप का समय", "وقت الانطلاق")}
        defaultValue="14:30"
      />
      <DateField label={text("Return", "帰着日", "वापसी", "العودة")} min={departure() ?? undefined} />
      <Softkey slot="back" onPress={props.onClose}>
        {text("Back", "戻る", "वापस", "رجوع")}
      </Softkey>
    </TitleWindow>
  );
}
