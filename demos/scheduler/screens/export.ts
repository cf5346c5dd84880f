import { format } from "date-fns/format";
import { useDialogs } from "solid-responder";
import { download } from "../../download.js";
import { writeICalendar, writeVCalendar } from "../calendar/index.js";
import { useScheduler } from "../context.js";
import { counted, firstFew } from "../wording.js";

/** Returns the function that downloads the whole calendar. */
export function useExport(): (extension: "ics" | "vcs") => Promise<void> {
  const { store, tell, complain } = useScheduler();
  const dialogs = useDialogs();

  return async (extension) => {
    try {
      await store.refresh();
    } catch (error) {
      return complain("Not exported", error);
    }
    const events = store.events();
    const all = [...events, ...store.others()];
    if (all.length === 0) return tell("No events to export");
    const { text, losses } =
      extension === "ics" ? { text: writeICalendar(all), losses: [] } : writeVCalendar(all);
    const type = extension === "ics" ? "text/calendar" : "text/x-vcalendar";
    download(
      `calendar-${format(new Date(), "yyyy-MM-dd")}.${extension}`,
      type,
      new TextEncoder().encode(text),
    );
    if (losses.length === 0) return tell(`${counted(events.length, "event")} sent to downloads`);
    const lines = firstFew(losses.map(({ summary, message }) => `${summary}: ${message}`));
    return dialogs.alert(["vCalendar cannot hold all that iCalendar can.", ...lines].join("\n"), {
      title: "Exported",
    });
  };
}
