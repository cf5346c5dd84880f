import { createMemo, createSignal } from "solid-js";
import { createResponderRef, Editbox, ListBox, TitleWindow, useNavigator } from "solid-responder";
import { searchEvents, type Occurrence } from "../calendar/index.js";
import { useScheduler } from "../context.js";
import { dateAndTime } from "../wording.js";
import { EntryRow } from "./entry-row.js";
import { EventForm } from "./event-form.js";

export function SearchWindow() {
  const { events, preferences, showDay } = useScheduler();
  const navigator = useNavigator();
  const [query, setQuery] = createSignal("");
  const [list, setList] = createResponderRef();
  const hits = createMemo(() => (query().trim() ? searchEvents(events(), query(), new Date()) : []));

  function open(occurrence: Occurrence): void {
    showDay(occurrence.start);
    navigator.push(() => <EventForm occurrence={occurrence} />);
  }

  return (
    <TitleWindow title="Search">
      <Editbox label="Find" value={query()} onChange={setQuery} onSubmit={() => list().focus()} />
      <ListBox
        ref={setList}
        label="Results"
        items={hits()}
        getKey={(hit) => hit.key}
        empty={query().trim() ? "Nothing found" : "In summaries, notes and places"}
        onSelect={open}
      >
        {(hit, row) => <EntryRow occurrence={hit} when={dateAndTime(hit, preferences)} row={row} />}
      </ListBox>
    </TitleWindow>
  );
}
