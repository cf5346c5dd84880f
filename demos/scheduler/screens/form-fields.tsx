import { untrack } from "solid-js";
import { Checkbox, Combobox, DateField, Editbox, TimeField, useForm } from "solid-responder";
import type { EventFields } from "../calendar/index.js";
import { useScheduler } from "../context.js";
import { alarmChoices, repeatChoices } from "./form-choices.js";
import { clockOf, createEndFollower, type Times } from "./form-times.js";
import { canStop, fieldsFrom, keepsRule, valuesOf, type EventValues } from "./form-values.js";

const BACKWARDS = "It must not end before it starts.";

/** A field that does not apply is hidden, not removed, so it keeps its value. */
export function FormFields(props: { original: EventFields; isNew: boolean }) {
  const { preferences } = useScheduler();
  const form = useForm<EventValues>();
  const original = untrack(() => props.original);
  const initial = valuesOf(original);
  const values = (): EventValues => ({ ...initial, ...form.values });
  const follow = createEndFollower(initial);
  let isFollowing = false;

  function moveEnd(changed: keyof Times): void {
    if (isFollowing) return;
    isFollowing = true;
    const times = follow(values(), changed);
    for (const name of ["start", "end", "endDate"] as const) form.setValue(name, times[name]);
    isFollowing = false;
  }

  const field = <Name extends keyof EventValues>(name: Name) => ({ name, defaultValue: initial[name] });
  const timed = <Name extends keyof Times>(name: Name) => ({ ...field(name), onChange: () => moveEnd(name) });

  const skipped = (name: "start" | "end") =>
    clockOf(fieldsFrom(values(), original)[name]) !== values()[name] && "The clocks skip this time that day.";

  function endsEarly(): string | false {
    const { date, endDate, start } = values();
    const fields = fieldsFrom(values(), original);
    // If the dates or the start are wrong, their own fields say so.
    if (!date || !endDate || endDate < date || !start || skipped("start")) return false;
    return fields.end < fields.start && BACKWARDS;
  }

  const isBeforeEvent = (day: Date | null) => !day || +day < +(values().date ?? day);

  return (
    <>
      <Editbox label="Summary" required={props.isNew && "Say what it is."} {...field("summary")} />
      <DateField label="Date" required="Give a date." {...timed("date")} />
      <Checkbox name="allDay" defaultChecked={initial.allDay} onChange={() => moveEnd("allDay")}>
        All day
      </Checkbox>
      <TimeField
        label="Start"
        hidden={form.values.allDay}
        hourCycle={preferences.hourCycle()}
        required="Give a time."
        validate={() => skipped("start")}
        {...timed("start")}
      />
      <TimeField
        label="End"
        hidden={form.values.allDay}
        hourCycle={preferences.hourCycle()}
        required="Give a time."
        validate={() => skipped("end") || endsEarly()}
        {...timed("end")}
      />
      <DateField
        label="End date"
        required="Give a date."
        validate={(day) => isBeforeEvent(day) && BACKWARDS}
        {...timed("endDate")}
      />
      <Combobox label="Repeat" options={repeatChoices(original.repeat)} {...field("repeat")} />
      <Checkbox
        name="forever"
        hidden={!canStop(form.values.repeat)}
        defaultChecked={initial.forever}
        onChange={(forever) => forever || form.setValue("until", values().until ?? values().date)}
      >
        Forever
      </Checkbox>
      <DateField
        label="Until"
        hidden={!canStop(form.values.repeat) || form.values.forever}
        // One occurrence may move past the last day of its series.
        validate={(day) =>
          !keepsRule(values(), original) && isBeforeEvent(day) && "Give a date that is not before the event."
        }
        {...field("until")}
      />
      <Combobox label="Alarm" options={alarmChoices(original.alarm)} {...field("alarm")} />
      <Editbox label="Place" multiline {...field("location")} />
      <Editbox label="Notes" multiline {...field("notes")} />
    </>
  );
}
