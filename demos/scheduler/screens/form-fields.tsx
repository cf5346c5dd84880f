import { Show } from "solid-js";
import { Checkbox, Combobox, DateField, Editbox, TimeField, type ResponderRef } from "solid-responder";
import type { EventFields } from "../calendar/index.js";
import { useScheduler } from "../context.js";
import { alarmChoices, repeatChoices } from "./form-choices.js";
import type { Faults } from "./form-faults.js";
import { canStop, type FormState } from "./form-state.js";

export function FormFields(props: {
  state: FormState;
  original: EventFields;
  faults: Faults;
  onChange: (change: Partial<FormState>) => void;
  onControl: (name: keyof FormState, control: ResponderRef) => void;
}) {
  const { preferences } = useScheduler();

  const bound = <Name extends keyof FormState>(name: Name) => ({
    ref: (control: ResponderRef) => props.onControl(name, control),
    get value() {
      return props.state[name];
    },
    get error() {
      return props.faults[name];
    },
    onChange: (value: FormState[Name]) => props.onChange({ [name]: value }),
  });

  return (
    <>
      <Editbox label="Summary" {...bound("summary")} />
      <DateField label="Date" {...bound("date")} />
      <Checkbox checked={props.state.allDay} onChange={(allDay) => props.onChange({ allDay })}>
        All day
      </Checkbox>
      <Show when={!props.state.allDay}>
        <TimeField label="Start" hourCycle={preferences.hourCycle()} {...bound("start")} />
        <TimeField label="End" hourCycle={preferences.hourCycle()} {...bound("end")} />
      </Show>
      <DateField label="End date" {...bound("endDate")} />
      <Combobox label="Repeat" options={repeatChoices(props.original.repeat)} {...bound("repeat")} />
      <Show when={canStop(props.state)}>
        <Checkbox checked={!props.state.stops} onChange={(forever) => props.onChange({ stops: !forever })}>
          Forever
        </Checkbox>
        <Show when={props.state.stops}>
          <DateField label="Until" {...bound("until")} />
        </Show>
      </Show>
      <Combobox label="Alarm" options={alarmChoices(props.original.alarm)} {...bound("alarm")} />
      <Editbox label="Place" multiline {...bound("location")} />
      <Editbox label="Notes" multiline {...bound("notes")} />
    </>
  );
}
