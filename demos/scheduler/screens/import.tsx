import { createSignal, onCleanup, Show } from "solid-js";
import { ProgressBar, TitleDialog } from "solid-responder";
import { onFilesDropped, useFiles, type PickedFile } from "solid-responder/device";
import { MAX_FILE_BYTES, readCalendarInSlices, type Problem } from "../calendar/index.js";
import { useScheduler } from "../context.js";
import { importCalendar, type ImportCounts } from "../store/import.js";
import { countOf } from "../wording.js";
import { ReportDialog, type Report } from "./report-dialog.js";

const ACCEPT = [".ics", ".vcs", ".ical", ".icalendar", "text/calendar", "text/x-vcalendar"];

function reportOf({ added, updated, known, conflicts }: ImportCounts, problems: readonly Problem[]): Report {
  const skipped = problems.filter((problem) => problem.skipped);
  const lines = [
    `${countOf(added, "event")} added`,
    updated > 0 && `${updated} updated`,
    conflicts > 0 && `${countOf(conflicts, "conflict")}: both kept`,
    known > 0 && `${known} here already`,
    skipped.length > 0 && `${skipped.length} left out`,
  ];
  return {
    title: "Imported",
    summary: lines.filter(Boolean).join("\n"),
    notes: [...skipped, ...problems.filter((problem) => !problem.skipped)].map(
      ({ line, message }) => `Line ${line}: ${message}`,
    ),
  };
}

/** Imports picked and dropped files, one after the other. */
export function createImporter() {
  const { store, showError } = useScheduler();
  const files = useFiles();
  const [reading, setReading] = createSignal<{ name: string; fraction?: number }>();
  const [result, setResult] = createSignal<{ report: Report; close: () => void }>();
  let signal = { aborted: false };
  let queue = Promise.resolve();

  async function importFile(file: PickedFile, own: typeof signal): Promise<Report | undefined> {
    const { name, size } = file;
    if (size > MAX_FILE_BYTES) throw new Error("It is over 20 MB. Export a shorter time from its program.");
    setReading({ name, fraction: 0 });
    const onProgress = (fraction: number) => void setReading({ name, fraction });
    const calendar = await readCalendarInSlices(await file.bytes(), { onProgress, signal: own });
    if (own.aborted) return undefined;
    setReading({ name });
    return reportOf(await importCalendar(store, calendar), calendar.problems);
  }

  async function importAndReport(file: PickedFile, own: typeof signal): Promise<void> {
    if (own.aborted) return;
    try {
      const report = await importFile(file, own).finally(() => setReading());
      if (report) await new Promise<void>((close) => setResult({ report, close }));
      setResult();
    } catch (error) {
      const { name, message } = error as Error;
      if (name !== "AbortError") await showError("Not imported", new Error(`${file.name}\n${message}`));
    }
  }

  function take(picked: PickedFile[]): void {
    const own = signal;
    for (const file of picked) queue = queue.then(() => importAndReport(file, own));
  }

  function cancel(): void {
    signal.aborted = true;
    signal = { aborted: false };
  }

  onFilesDropped(take);
  onCleanup(cancel);
  const pick = () =>
    files
      .pick({ accept: ACCEPT, multiple: true })
      .then(take, (error: unknown) => showError("Not imported", error));
  return { pick, cancel, reading, result };
}

export type Importer = ReturnType<typeof createImporter>;

export function ImportDialogs(props: { importer: Importer }) {
  // An import cannot be cancelled once its events are being stored.
  const cancel = () => (props.importer.reading()?.fraction === undefined ? undefined : props.importer.cancel);
  return (
    <>
      <Show when={props.importer.reading()}>
        {(reading) => (
          <TitleDialog title="Importing" onClose={cancel()}>
            <ProgressBar label={reading().name} max={1} value={reading().fraction} />
          </TitleDialog>
        )}
      </Show>
      <Show when={props.importer.result()}>
        {(result) => <ReportDialog report={result().report} onClose={result().close} />}
      </Show>
    </>
  );
}
