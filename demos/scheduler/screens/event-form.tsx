import { mdiTrashCanOutline } from "@mdi/js";
import { createSignal, Show, untrack } from "solid-js";
import { Button, MultiDialog, Softkey, TitleWindow, useDialogs, type ResponderRef } from "solid-responder";
import {
  changeAll,
  changeOccurrence,
  createEvent,
  fieldsOf,
  lossesOf,
  type CalendarEvent,
  type EventFields,
  type Occurrence,
} from "../calendar/index.js";
import { useScheduler } from "../context.js";
import { saveEvent } from "../store/edits.js";
import { useClosePage } from "./close-page.js";
import { DeleteDialog } from "./delete-dialog.js";
import { faultsOf } from "./form-faults.js";
import { FormFields } from "./form-fields.js";
import { blankFields, changed, fieldsFrom, keepsRule, stateOf } from "./form-state.js";

const SCOPES = ["This one", "All"] as const;
type Scope = (typeof SCOPES)[number];

/** Changes an occurrence, or without one creates an event on the chosen day. */
export function EventForm(props: { occurrence?: Occurrence }) {
  const { store, day, showDay, tell, complain } = useScheduler();
  const close = useClosePage();
  const dialogs = useDialogs();
  const occurrence = untrack(() => props.occurrence);
  const original = occurrence ? fieldsOf(occurrence) : blankFields(untrack(day), new Date());
  const initial = stateOf(original);
  const [state, setState] = createSignal(initial);
  const [wasRefused, setRefused] = createSignal(false);
  const [question, setQuestion] = createSignal<"save" | "delete">();
  const controls = new Map<string, ResponderRef>();
  const faults = () => faultsOf(state(), original, !occurrence);
  const isTouched = () => JSON.stringify(state()) !== JSON.stringify(initial);
  let isSaving = false;

  /** The event as the form leaves it, unless the user would rather not lose what that takes away. */
  async function edited(fields: EventFields, scope: Scope): Promise<CalendarEvent | undefined> {
    if (!occurrence) return createEvent(fields);
    if (scope === "This one") return changeOccurrence(occurrence, fields);
    const event = changeAll(occurrence, fields);
    const losses = lossesOf(occurrence, fields, event).join(" ");
    return !losses || (await dialogs.confirm(losses, { icon: "warning", ok: "Change all" }))
      ? event
      : undefined;
  }

  async function save(scope: Scope): Promise<void> {
    if (isSaving) return;
    isSaving = true;
    const fields = fieldsFrom(state(), original);
    try {
      const event = await edited(fields, scope);
      if (!event) return;
      const outcome = await saveEvent(store, event, occurrence?.event);
      if (+fields.start !== +original.start) showDay(fields.start);
      close();
      if (outcome === "saved") tell("Saved");
      else await dialogs.alert("This event was changed elsewhere meanwhile, so both versions are kept.");
    } catch (error) {
      await complain("Not saved", error);
    } finally {
      isSaving = false;
    }
  }

  function submit(): unknown {
    const [faulty] = Object.keys(faults());
    setRefused(faulty !== undefined);
    if (faulty) return controls.get(faulty)?.focus();
    if (occurrence && !isTouched()) return close();
    // A new repeat or last day can only be meant for all.
    return occurrence?.repeats && keepsRule(state(), original) ? setQuestion("save") : save("All");
  }

  async function cancel(): Promise<void> {
    if (isSaving) return;
    if (
      !isTouched() ||
      (await dialogs.confirm("Discard your changes?", { icon: "warning", ok: "Discard", cancel: "Keep" }))
    )
      close();
  }

  return (
    <TitleWindow title={occurrence ? "Edit event" : "New event"} onClose={cancel}>
      <FormFields
        state={state()}
        original={original}
        faults={wasRefused() ? faults() : {}}
        onChange={(change) => setState((old) => changed(old, change))}
        onControl={(name, control) => controls.set(name, control)}
      />
      <Show when={occurrence}>
        {(each) => (
          <>
            <Button icon={mdiTrashCanOutline} onPress={() => setQuestion("delete")}>
              Delete
            </Button>
            <Show when={question() === "delete"}>
              <DeleteDialog occurrence={each()} onClose={() => setQuestion()} onDeleted={close} />
            </Show>
          </>
        )}
      </Show>
      <Softkey slot="options" onPress={submit}>
        Save
      </Softkey>
      <Softkey slot="back" onPress={cancel}>
        Cancel
      </Softkey>
      <Show when={question() === "save"}>
        <MultiDialog
          title="Change?"
          buttons={[...SCOPES, "Cancel"]}
          onSelect={(index) => {
            const scope = SCOPES[index];
            if (scope) void save(scope);
          }}
          onClose={() => setQuestion()}
        >
          It repeats.
        </MultiDialog>
      </Show>
    </TitleWindow>
  );
}
