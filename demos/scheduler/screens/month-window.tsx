import { createMemo, createSignal, Show } from "solid-js";
import {
  Calendar,
  Label,
  PlainWindow,
  Responder,
  Softkey,
  useApplication,
  useNavigator,
  useTheme,
} from "solid-responder";
import { useScheduler } from "../context.js";
import { Agenda } from "./agenda.js";
import { DayWindow } from "./day-window.js";
import { createImporter, ImportDialogs } from "./import.js";
import { createMonthPage } from "./month-pages.js";
import { OptionsMenu } from "./options-menu.js";
import { SyncDialogs } from "./sync-dialogs.js";
import { createSyncer } from "./syncer.js";

/** A month, and the chosen day's entries. It is the first page, so it holds what outlasts the others. */
export function MonthWindow() {
  const { events, isLoading, preferences, day, showDay } = useScheduler();
  const application = useApplication();
  const navigator = useNavigator();
  const theme = useTheme();
  const importer = createImporter();
  const syncer = createSyncer();
  const [hasMenu, setMenu] = createSignal(false);
  const page = createMonthPage(events, day, preferences.firstWeekday);
  const entries = createMemo(() => (isLoading() ? undefined : page()?.occurrencesOn(day())));
  const sizes = () => theme().sizes;
  const isWide = () => application.width > application.height;
  // The title is hidden if it would leave no room for entries.
  const hasTitle = () => isWide() || application.height >= 8.5 * sizes().row;

  return (
    <>
      <PlainWindow title="Scheduler" padding={0} gap={0}>
        <Responder
          hidden={!hasTitle()}
          height={sizes().titleBar}
          justify="center"
          background={theme().colors.titleBar}
          color={theme().colors.onTitleBar}
        >
          <Label bold lines={1} textAlign="center" fontSize={sizes().titleFont}>
            {preferences.dateWithWeekday(day())}
          </Label>
        </Responder>
        <Responder grow direction={isWide() ? "row" : "column"}>
          <Calendar
            value={day()}
            onChange={showDay}
            weekStartsOn={preferences.firstWeekday()}
            marked={(each) => page()?.isMarked(each) ?? false}
            onSelect={() => navigator.push(() => <DayWindow />)}
            width={isWide() ? Math.round(application.width * 0.6) : undefined}
            margin={{ horizontal: sizes().space / 2, vertical: theme().compact ? 0 : sizes().space / 2 }}
          />
          <Agenda occurrences={entries()} isNarrow={isWide()} />
        </Responder>
        <Softkey slot="options" onPress={() => setMenu(true)}>
          Options
        </Softkey>
        <Softkey slot="center">Open</Softkey>
        <Softkey slot="back" onPress={() => application.requestStop()}>
          Exit
        </Softkey>
      </PlainWindow>
      <Show when={hasMenu()}>
        <OptionsMenu importer={importer} syncer={syncer} onClose={() => setMenu(false)} />
      </Show>
      <ImportDialogs importer={importer} />
      <SyncDialogs syncer={syncer} />
    </>
  );
}
