import { createSignal, onCleanup } from "solid-js";
import { useDialogs } from "solid-responder";
import { useFetch } from "solid-responder/device";
import { quoted } from "../calendar/model/text.js";
import { useScheduler } from "../context.js";
import { createAccount, type Login } from "../sync/account.js";
import { readAddress } from "../sync/address.js";
import { createConnection, type Connection } from "../sync/connection.js";
import { findCalendars, type FoundCalendar } from "../sync/discovery.js";
import { unsent } from "../sync/push.js";
import type { Losses, SyncProgress, SyncReport } from "../sync/run.js";
import { SyncError } from "../sync/sync-error.js";
import { sync } from "../sync/sync.js";
import { countOf } from "../wording.js";
import type { Report } from "./report-dialog.js";

function reportOf({ sent, received, conflicts, restored, problems }: SyncReport): Report {
  const notes = [
    conflicts > 0 &&
      `${countOf(conflicts, "event")} changed on both sides. Search for “my version” to see yours.`,
    restored > 0 && `Kept ${countOf(restored, "event")} that one side had deleted or lost.`,
    ...problems,
  ];
  return {
    title: problems.size > 0 ? "Partly synced" : "Synced",
    summary: sent + received > 0 ? `${sent} sent, ${received} received` : "Up to date",
    notes: notes.filter((note) => note !== false),
  };
}

function listed(summaries: readonly string[]): string {
  const names = summaries.slice(0, 3).map((summary) => quoted(summary));
  const rest = summaries.length > names.length ? ` and ${summaries.length - names.length} more` : "";
  return `${countOf(summaries.length, "event")}: ${names.join(", ")}${rest}`;
}

function questionOf({ missing, older }: Losses) {
  const lines = [
    missing.length > 0 && `The server no longer has ${listed(missing)}.`,
    older.length > 0 && `The server may have lost changes to ${listed(older)}.`,
    "Keep sends yours again.",
  ];
  const ok = missing.length > 0 ? "Delete" : "Undo";
  return { message: lines.filter(Boolean).join("\n"), title: `${ok} here too?`, ok };
}

/** Leads the user through a sync: password, choice of calendar, progress and result. */
export function createSyncer() {
  const { store, showToast, showError } = useScheduler();
  const dialogs = useDialogs();
  const fetch = useFetch();
  const account = createAccount((error) => showToast(`The account is not kept. ${error.message}`));
  const [progress, setProgress] = createSignal<SyncProgress>();
  const [isHidden, setHidden] = createSignal(false);
  const [choice, setChoice] = createSignal<{ calendars: FoundCalendar[]; answer: (url?: string) => void }>();
  const [report, setReport] = createSignal<Report>();
  let connection: Connection | undefined;
  const cancel = () => connection?.cancel();
  onCleanup(cancel);

  function isAccount({ address, user, password }: Login): boolean {
    const own = account.login();
    return address === own.address && user === own.user && password === own.password;
  }

  async function chooseCalendar(calendars: FoundCalendar[]): Promise<string | undefined> {
    const url =
      calendars.length === 1
        ? calendars[0]?.url
        : await new Promise<string | undefined>((answer) => setChoice({ calendars, answer }));
    setChoice();
    const moved = store
      .entries()
      .filter(({ flag, link }) => flag !== "deleted" && link && link.calendar !== url);
    if (!url || moved.length === 0) return url;
    const question = `Copy ${countOf(moved.length, "event")} from your last calendar into this one?`;
    return (await dialogs.confirm(question, { ok: "Copy" })) ? url : undefined;
  }

  function confirmLosses(losses: Losses): Promise<boolean> {
    const { message, ...labels } = questionOf(losses);
    // A toast would cover the dialog's buttons.
    showToast("");
    return dialogs.confirm(message, { ...labels, cancel: "Keep", icon: "warning" });
  }

  /** With `onConnected`, it asks the server for its calendars even if one was chosen before. */
  async function run(login: Login, onConnected?: () => void): Promise<void> {
    connection = createConnection({ ...login, fetch });
    setHidden(false);
    setProgress({ step: "Checking", done: 0, total: 0 });
    try {
      let calendar: string | undefined = account.calendar();
      if (onConnected || !calendar) {
        calendar = await chooseCalendar(await findCalendars(connection, readAddress(login.address)));
        if (!calendar) return;
        account.setLogin(login);
        account.setCalendar(calendar);
        onConnected?.();
      }
      const result = reportOf(
        await sync(store, connection, calendar, { onProgress: setProgress, confirmLosses }),
      );
      if (result.notes.length > 0) setReport(result);
      else showToast(result.summary);
    } catch (error) {
      const kind = error instanceof SyncError && error.kind;
      if (kind === "password" && isAccount(login)) account.setPassword(login, "");
      if (kind === "cancelled") showToast("Sync stopped");
      else void showError("Not synced", error);
    } finally {
      connection = undefined;
      setProgress();
    }
  }

  async function start(): Promise<void> {
    if (connection) {
      setHidden(false);
      return;
    }
    const login = account.login();
    if (login.user && !login.password) {
      const password = await dialogs.prompt(`Password of ${login.user}`, { type: "password", ok: "Sync" });
      if (password === undefined) return;
      account.setPassword(login, password);
    }
    return run(account.login());
  }

  function connect(login: Login, onConnected: () => void): unknown {
    if (connection) return setHidden(false);
    // A working account is replaced only once the new one works. A first account is saved at once, so that it need not
    // be typed again.
    if (!account.calendar()) account.setLogin(login);
    return run(login, onConnected);
  }

  return {
    login: account.login,
    hasAccount: () => account.login().address !== "",
    /** How many changes the next sync will send. */
    waiting: () => (account.calendar() ? unsent(store.entries(), account.calendar()).length : 0),
    isAccount,
    start,
    connect,
    cancel,
    hide: () => void setHidden(true),
    forget(): void {
      cancel();
      account.forget();
    },
    progress: () => (isHidden() ? undefined : progress()),
    choice,
    report,
    closeReport: () => setReport(),
  };
}

export type Syncer = ReturnType<typeof createSyncer>;
