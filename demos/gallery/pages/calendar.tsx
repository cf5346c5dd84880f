import { createSignal, For } from "solid-js";
import { Calendar, Checkbox, Column, Label, Softkey, TitleWindow, useTheme } from "solid-responder";
import { useText, type Texts } from "../text.js";

/** What there is to do, by the day of the month. */
const TASKS: Record<number, Texts[]> = {
  3: [["Pay the rent", "家賃を払う", "किराया दें", "دفع الإيجار"]],
  12: [
    ["See the dentist", "歯医者に行く", "डॉक्टर से मिलें", "زيارة طبيب الأسنان"],
    ["Buy flowers", "花を買う", "फूल खरीदें", "شراء الزهور"],
  ],
  21: [["Call home", "実家に電話", "घर फ़ोन करें", "الاتصال بالأهل"]],
  25: [["Water the plants", "水やり", "पौधों को पानी दें", "سقي النباتات"]],
};

export function CalendarPage(props: { onClose: () => void }) {
  const text = useText();
  const theme = useTheme();
  const [day, setDay] = createSignal(new Date());
  return (
    <TitleWindow title={text("Calendar", "カレンダー", "कैलेंडर", "التقويم")} onClose={props.onClose}>
      <Calendar value={day()} onChange={setDay} marked={(each) => each.getDate() in TASKS} />
      <Column>
        <For
          each={TASKS[day().getDate()]}
          fallback={
            <Label textAlign="center" color={theme().colors.mutedText}>
              {text("Nothing to do", "予定なし", "कोई काम नहीं", "لا توجد مهام")}
            </Label>
          }
        >
          {(task) => <Checkbox>{text(...task)}</Checkbox>}
        </For>
      </Column>
      <Softkey slot="back" onPress={props.onClose}>
        {text("Back", "戻る", "वापस", "رجوع")}
      </Softkey>
    </TitleWindow>
  );
}
