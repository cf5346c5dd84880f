import { format } from "date-fns/format";
import { useDialogs } from "solid-responder";
import { useFiles } from "solid-responder/device";
import { writeICalendar, writeVCalendar } from "../calendar/index.js";
import { useScheduler } from "../context.js";
import { countOf, firstFew } from "../wording.js";

/** Returns the function that downloads the whole calendar. */
export function useExport(): (extension: "ics" | "vcs") => Promise<void> {
  const { store, showToast, showError } = useScheduler();
  const dialogs = useDialogs();
  const files = useFiles();

  async function save(extension: "ics" | "vcs"): Promise<void> {
    await store.refresh();
    const events = store.events();
    const all = [...events, ...store.others()];
    if (all.length === 0) return showToast("No events to export");
    const { text, losses } =
      extension === "ics" ? { text: writeICalendar(all), losses: [] } : writeVCalendar(all);
    const type = extension === "ics" ? "text/calendar" : "text/x-vcalendar";
    await files.save(`calendar-${format(new Date(), "yyyy-MM-dd")}.${extension}`, text, type);
    if (losses.length === 0) return showToast(`${countOf(events.length, "event")} sent to downloads`);
    const lines = firstFew(losses.map(({ summary, message }) => `${summary}: ${message}`));
    return dialogs.alert(["vCalendar cannot hold all that iCalendar can.", ...lines].join("\n"), {
      title: "Exported",
    });
  }

  return (extension) => save(extension).catch((error: unknown) => showError("Not exported", error));
}
