import { mdiPlus } from "@mdi/js";
import { For } from "solid-js";
import { Button, Calendar, Checkbox, Column, TitleWindow, useDialogs } from "solid-responder";
import { useKept } from "../kept.js";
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

export function CalendarPage() {
  const t = useText();
  const dialogs = useDialogs();
  const [day, setDay] = useKept("day", new Date());
  const [added, setAdded] = useKept<Record<string, Texts[]>>("added tasks", {});
  const [done, setDone] = useKept<Record<string, boolean>>("done tasks", {});
  const tasksOn = (date: Date) => [...(TASKS[date.getDate()] ?? []), ...(added()[date.toDateString()] ?? [])];
  const keyOf = (index: number) => `${day().toDateString()} ${index}`;
  const newTask = () => t("New task", "新しい予定", "नया काम", "مهمة جديدة");

  async function add(): Promise<void> {
    const date = day().toDateString();
    const name = (await dialogs.prompt(newTask()))?.trim();
    if (name) setAdded((all) => ({ ...all, [date]: [...(all[date] ?? []), [name, name, name, name]] }));
  }

  return (
    <TitleWindow title={t("Calendar", "カレンダー", "कैलेंडर", "التقويم")}>
      <Calendar value={day()} onChange={setDay} marked={(each) => tasksOn(each).length > 0} />
      <Column>
        <For each={tasksOn(day())}>
          {(task, index) => (
            <Checkbox
              checked={done()[keyOf(index())] ?? false}
              onChange={(isDone) => setDone({ ...done(), [keyOf(index())]: isDone })}
            >
              {t(...task)}
            </Checkbox>
          )}
        </For>
        <Button icon={mdiPlus} onPress={add}>
          {newTask()}
        </Button>
      </Column>
    </TitleWindow>
  );
}
