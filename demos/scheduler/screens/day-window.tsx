import { mdiPlus } from "@mdi/js";
import { addDays } from "date-fns/addDays";
import { startOfDay } from "date-fns/startOfDay";
import { createMemo, createSignal, Show } from "solid-js";
import {
  Icon,
  Label,
  ListBox,
  Row,
  Softkey,
  TitleWindow,
  useApplication,
  useLocale,
  useNavigator,
  useTheme,
  type KeyEvent,
} from "solid-responder";
import { occurrencesBetween, type Occurrence } from "../calendar/index.js";
import { useScheduler } from "../context.js";
import { hoursOn } from "../wording.js";
import { DeleteDialog } from "./delete-dialog.js";
import { EntryRow } from "./entry-row.js";
import { EventForm } from "./event-form.js";

const NEW = { key: "" } as const;
type Item = Occurrence | typeof NEW;
const asOccurrence = (item: Item | undefined) => (item && "event" in item ? item : undefined);

/** The chosen day's entries below "New". Left and right go to other days. */
export function DayWindow() {
  const { events, preferences, day, showDay } = useScheduler();
  const navigator = useNavigator();
  const application = useApplication();
  const locale = useLocale();
  const theme = useTheme();
  const items = createMemo((): Item[] => [
    NEW,
    ...occurrencesBetween(events(), day(), startOfDay(addDays(day(), 1))),
  ]);
  const [key, setKey] = createSignal<string>(NEW.key);
  const [doomed, setDoomed] = createSignal<Occurrence>();
  const focused = () => asOccurrence(items().find((item) => item.key === key()));
  const isNarrow = () => application.width < 10 * theme().sizes.titleFont;

  function turn(event: KeyEvent): boolean {
    if (event.key !== "left" && event.key !== "right") return false;
    setKey(NEW.key);
    showDay(addDays(day(), (event.key === "right") === (locale().direction === "ltr") ? 1 : -1));
    return true;
  }

  return (
    <TitleWindow
      title={(isNarrow() ? preferences.date : preferences.dateWithWeekday)(day())}
      label="Day"
      onKeyCapture={turn}
    >
      <ListBox
        label={preferences.dateWithWeekday(day())}
        items={items()}
        getKey={(item): string => item.key}
        value={key()}
        onChange={setKey}
        onSelect={(item) => navigator.push(() => <EventForm occurrence={asOccurrence(item)} />)}
      >
        {(item, row) => (
          <Show
            when={asOccurrence(item)}
            fallback={
              <Row align="center" gap={theme().sizes.space / 2}>
                <Icon icon={mdiPlus} color={row.focused ? undefined : theme().colors.accent} />
                <Label>New</Label>
              </Row>
            }
          >
            {(each) => (
              <EntryRow
                occurrence={each()}
                when={hoursOn(day(), each(), theme().compact ? preferences.shortTime : preferences.time)}
                row={row}
              />
            )}
          </Show>
        )}
      </ListBox>
      <Softkey slot="options" hidden={!focused()} onPress={() => setDoomed(focused())}>
        Delete
      </Softkey>
      <Show when={doomed()}>
        {(each) => <DeleteDialog occurrence={each()} onClose={() => setDoomed()} />}
      </Show>
    </TitleWindow>
  );
}
