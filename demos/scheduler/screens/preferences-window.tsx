import { Combobox, Label, Switch, TitleWindow, useTheme } from "solid-responder";
import { useScheduler } from "../context.js";
import type { DateOrder } from "../preferences.js";

const ORDERS: { value: DateOrder; label: string }[] = [
  { value: "dmy", label: "Day, month" },
  { value: "mdy", label: "Month, day" },
  { value: "ymd", label: "Year first" },
];
const WEEK = [1, 2, 3, 4, 5, 6, 0] as const;

export function PreferencesWindow() {
  const { preferences, day } = useScheduler();
  const theme = useTheme();
  return (
    <TitleWindow title="Preferences" gap={theme().sizes.space / 2}>
      <Combobox
        label="Date order"
        options={ORDERS}
        value={preferences.order()}
        onChange={(order) => preferences.set({ order })}
      />
      <Switch checked={preferences.longDates()} onChange={(longDates) => preferences.set({ longDates })}>
        Long dates
      </Switch>
      <Label textAlign="center" fontSize={theme().sizes.smallFont} color={theme().colors.mutedText}>
        {preferences.dateWithWeekday(day())}
      </Label>
      <Combobox
        label="First weekday"
        options={WEEK.map((value) => ({ value, label: preferences.weekdayName(value) }))}
        value={preferences.firstWeekday()}
        onChange={(firstWeekday) => preferences.set({ firstWeekday })}
      />
      <Switch
        checked={preferences.hourCycle() === 24}
        onChange={(on) => preferences.set({ hourCycle: on ? 24 : 12 })}
      >
        24-hour time
      </Switch>
    </TitleWindow>
  );
}
