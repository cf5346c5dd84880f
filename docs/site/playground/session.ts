import { ifPermitted } from "../client/page.js";
import { codeAt, draftNamed, latestCode, namesCode, type Opened } from "./address.js";
import { deleteDraft, newDraftId, writeDraft } from "./drafts.js";
import { encodeCode, fitsInLink } from "./share.js";

/** The draft on show in this tab. */
const SHOWN_KEY = "solid-responder-docs:shown-draft:1";

const draftOfEntry = () => (history.state as { draft?: string } | null)?.draft;

/** A reload just after the first edit can restore the history entry from before it, so sessionStorage is asked first. */
function draftAtLoad(): string | undefined {
  const [load] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const shown = load?.type === "reload" && ifPermitted(() => sessionStorage.getItem(SHOWN_KEY));
  return shown || draftOfEntry();
}

interface Session {
  /** Stores an edit at once. Returns the hash that names its draft. */
  edit(code: string): string;
  /** False if the browser refused to store the last edit. */
  isStored(): boolean;
  /** Puts the code in the address, and returns that as a link. Undefined if the code is too long for one. */
  link(): Promise<string | undefined>;
  /** Opens an example or a draft, as a new entry in the history. */
  go(hash: string): Promise<void>;
  /** Deletes a draft, and opens the latest one that is left. */
  remove(id: string): Promise<void>;
}

/**
 * Keeps the code, the address and the history in step. Browsers limit how often an address may change, so every edit
 * goes to a draft, which the history entry names. The address follows later, and is read only if there is no draft.
 */
export function startSession(onOpen: (opened: Opened, problem?: string) => void): Session {
  let code: string | undefined;
  /** Each opening starts a new draft when it is edited, so the one that was opened stays as it is. */
  let draft: string | undefined;
  let isStored = true;
  let entry = { hash: "", draft };
  /** Counts edits and openings, so that slow work never overwrites a later one. */
  let revision = 0;

  function setEntry(next: typeof entry): void {
    entry = next;
    ifPermitted(() => sessionStorage.setItem(SHOWN_KEY, next.draft ?? ""));
    ifPermitted(() => history.replaceState({ draft: next.draft }, "", next.hash || location.pathname));
  }

  async function open(named = draftOfEntry()): Promise<void> {
    const startedAt = ++revision;
    const saved = draftNamed(named);
    let problem: string | undefined;
    const opened =
      saved ??
      (await codeAt(location.hash).catch((error: unknown) => {
        problem = (error as Error).message;
        return code === undefined ? latestCode() : { code };
      }));
    if (startedAt !== revision) return;
    [code, draft] = [opened.code, undefined];
    // Without a hash of its own, the entry would show a later draft when the reader came back to it.
    setEntry({
      hash: namesCode(location.hash) ? location.hash : (opened.choice ?? ""),
      draft: saved && named,
    });
    onOpen(opened, problem);
    if (!problem && opened.choice?.startsWith("#draft=")) await link();
  }

  async function link(): Promise<string | undefined> {
    const [startedAt, text = ""] = [revision, code];
    const data = await encodeCode(text);
    const hash = fitsInLink(text, data) ? `#code=${data}` : undefined;
    if (startedAt === revision)
      setEntry({ ...entry, hash: hash ?? (entry.draft ? `#draft=${entry.draft}` : entry.hash) });
    return hash && new URL(hash, location.href).href;
  }

  addEventListener("popstate", () => (!location.hash || namesCode(location.hash)) && void open());
  // An anchor such as the skip link has scrolled the page by now, so the address can go back to naming the code.
  addEventListener("hashchange", () => location.hash && !namesCode(location.hash) && setEntry(entry));
  addEventListener("beforeunload", (event) => isStored || event.preventDefault());
  // `onOpen` may use the session, so it is called only after this function has returned.
  queueMicrotask(() => void open(draftAtLoad()));

  return {
    edit(edited) {
      revision++;
      code = edited;
      draft ??= newDraftId();
      isStored = writeDraft(draft, edited);
      if (entry.draft !== draft) setEntry({ hash: `#draft=${draft}`, draft });
      return `#draft=${draft}`;
    },
    isStored: () => isStored,
    link,
    async go(hash) {
      history.pushState(null, "", hash);
      await open();
    },
    async remove(id) {
      deleteDraft(id);
      isStored = true;
      // The history entry names the draft, or holds its code, so a reload would bring it back.
      setEntry({ hash: "", draft: undefined });
      await open();
    },
  };
}
