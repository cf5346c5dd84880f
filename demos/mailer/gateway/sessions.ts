import { randomUUID } from "node:crypto";
import { failedWith, MailFailure } from "../protocol.js";
import type { Pop3Session } from "./pop3-client.js";

const MOST_SESSIONS = 8;
const IDLE_MILLISECONDS = 60_000;

interface Held {
  readonly account: string;
  readonly session: Pop3Session;
  /** The timer is cleared while a request is using the session. */
  idle?: NodeJS.Timeout;
}

/** POP3 sessions that stay open between requests, so that the applet can store mail before any is deleted. */
export function createSessions() {
  const all = new Map<string, Held>();

  function end(id: string): void {
    clearTimeout(all.get(id)?.idle);
    all.get(id)?.session.close();
    all.delete(id);
  }

  function rest(id: string): void {
    const held = all.get(id);
    if (held) held.idle = setTimeout(() => end(id), IDLE_MILLISECONDS).unref();
  }

  return {
    end,
    endAll: () => [...all.keys()].forEach(end),

    /** A page that was reloaded has left its session behind, and with it the mailbox's lock. */
    endThoseOf(account: string): void {
      for (const [id, held] of all) if (held.account === account) end(id);
    },

    add(account: string, session: Pop3Session): string {
      const [oldest] = all.keys();
      if (oldest && all.size >= MOST_SESSIONS) end(oldest);
      const id = randomUUID();
      all.set(id, { account, session });
      rest(id);
      return id;
    },

    /** Lends a session to one request at a time. It ends if the request is dropped or the connection fails. */
    async use<Result>(
      id: string,
      signal: AbortSignal,
      act: (session: Pop3Session) => Promise<Result>,
    ): Promise<Result> {
      const held = all.get(id);
      if (!held) throw new MailFailure("cut");
      if (!held.idle) throw new MailFailure("busy");
      clearTimeout(held.idle);
      held.idle = undefined;
      signal.addEventListener("abort", () => end(id));
      try {
        return await act(held.session);
      } catch (error) {
        if (!failedWith(error, "too-large", "refused")) end(id);
        throw error;
      } finally {
        rest(id);
      }
    },
  };
}
