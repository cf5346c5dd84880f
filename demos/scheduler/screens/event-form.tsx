import { mdiTrashCanOutline } from "@mdi/js";
import { createSignal, Show, untrack } from "solid-js";
import { Button, Form, MultiDialog, Softkey, TitleWindow, useDialogs, useNavigator } from "solid-responder";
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
import { DeleteDialog } from "./delete-dialog.js";
import { FormFields } from "./form-fields.js";
import { blankFields, fieldsFrom, keepsRule, type EventValues } from "./form-values.js";

const SCOPES = ["This one", "All"] as const;
type Scope = (typeof SCOPES)[number];

/** Changes an occurrence, or without one creates an event on the chosen day. */
export function EventForm(props: { occurrence?: Occurrence }) {
  const { store, day, showDay, showToast, showError } = useScheduler();
  const navigator = useNavigator();
  const dialogs = useDialogs();
  const occurrence = untrack(() => props.occurrence);
  const original = occurrence ? fieldsOf(occurrence) : blankFields(untrack(day), new Date());
  const [isDeleting, setDeleting] = createSignal(false);
  const [scopeQuestion, setScopeQuestion] = createSignal<{ answer: (scope?: Scope) => void }>();

  async function askScope(): Promise<Scope | undefined> {
    const scope = await new Promise<Scope | undefined>((answer) => setScopeQuestion({ answer }));
    setScopeQuestion();
    return scope;
  }

  /** Returns the edited event, or nothing if the edit would lose something and the user declines. */
  async function edited(fields: EventFields, scope: Scope): Promise<CalendarEvent | undefined> {
    if (!occurrence) return createEvent(fields);
    if (scope === "This one") return changeOccurrence(occurrence, fields);
    const event = changeAll(occurrence, fields);
    const losses = lossesOf(occurrence, fields, event).join(" ");
    return !losses || (await dialogs.confirm(losses, { icon: "warning", ok: "Change all" }))
      ? event
      : undefined;
  }

  /** Resolves to whether the event was stored. */
  async function save(values: EventValues): Promise<boolean> {
    const fields = fieldsFrom(values, original);
    // A new repeat or last day always applies to the whole series.
    const scope = occurrence?.repeats && keepsRule(values, original) ? await askScope() : "All";
    try {
      const event = scope && (await edited(fields, scope));
      if (!event) return false;
      const outcome = await saveEvent(store, event, occurrence?.event);
      if (+fields.start !== +original.start) showDay(fields.start);
      navigator.finish();
      if (outcome === "saved") showToast("Saved");
      else await dialogs.alert("This event was changed elsewhere meanwhile, so both versions are kept.");
      return true;
    } catch (error) {
      await showError("Not saved", error);
      return false;
    }
  }

  return (
    <TitleWindow title={occurrence ? "Edit event" : "New event"}>
      <Form<EventValues>
        onSubmit={(values, form) => (occurrence && !form.changed ? navigator.finish() : save(values))}
      >
        <FormFields original={original} isNew={!occurrence} />
        <Softkey slot="options" type="submit">
          Save
        </Softkey>
      </Form>
      <Show when={occurrence}>
        {(each) => (
          <>
            <Button icon={mdiTrashCanOutline} onPress={() => setDeleting(true)}>
              Delete
            </Button>
            <Show when={isDeleting()}>
              <DeleteDialog
                occurrence={each()}
                onClose={() => setDeleting(false)}
                onDeleted={navigator.finish}
              />
            </Show>
          </>
        )}
      </Show>
      <Show when={scopeQuestion()} keyed>
        {({ answer }) => (
          <MultiDialog
            title="Change?"
            buttons={[...SCOPES, "Cancel"]}
            onSelect={(index) => answer(SCOPES[index])}
            onClose={() => answer()}
          >
            It repeats.
          </MultiDialog>
        )}
      </Show>
    </TitleWindow>
  );
}
