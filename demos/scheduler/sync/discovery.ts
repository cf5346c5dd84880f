import { randomId } from "../calendar/model/random-id.js";
import { follow } from "./address.js";
import { childOf, resourcesIn, textOf, type Connection } from "./connection.js";
import { errorOfStatus, SyncError } from "./sync-error.js";

export interface FoundCalendar {
  readonly url: string;
  readonly name: string;
}

const OWN_CALENDAR = "Scheduler";
const PROPERTIES = {
  "d:resourcetype": {},
  "d:displayname": {},
  "d:current-user-principal": {},
  "c:calendar-home-set": {},
  "c:supported-calendar-component-set": {},
};

const asFolder = (url: string) => url.replace(/\/?$/, "/");
const listOf = (node: unknown): unknown[] => (Array.isArray(node) ? node : node === undefined ? [] : [node]);

function holdsEvents(props: unknown): boolean {
  const kinds = listOf(childOf(props, "supportedCalendarComponentSet", "comp"));
  return (
    childOf(props, "resourcetype", "calendar") !== undefined &&
    (kinds.length === 0 || kinds.some((kind) => childOf(kind, "_attributes", "name") === "VEVENT"))
  );
}

/** Fetches a URL's properties, and with depth 1 those of its members. */
async function look(connection: Connection, url: string, depth: "0" | "1") {
  let base = url;
  const answer = await connection.request((dav, common) =>
    dav.propfind({
      ...common,
      url,
      depth,
      props: PROPERTIES,
      // After a redirect, links are relative to where it led.
      fetch: async (...request) => {
        const response = await common.fetch(...request);
        base = response.url || url;
        return response;
      },
    }),
  );
  const resources = resourcesIn(answer, follow(base, url));
  function link(property: string): string | undefined {
    const href = textOf(listOf(childOf(resources[0]?.props, property, "href"))[0]);
    return href ? follow(href, base) : undefined;
  }
  const calendars = resources
    .filter(({ props }) => holdsEvents(props))
    .map(({ href, path, props }) => ({
      url: asFolder(follow(href, base)),
      name: textOf(childOf(props, "displayname")) || path,
    }));
  return { calendars, link };
}

/** The address itself, or if that is only a web site, its CalDAV service (RFC 6764). */
async function lookAtStart(connection: Connection, address: URL) {
  try {
    return await look(connection, address.href, "0");
  } catch (error) {
    // A web site's front page seldom allows CORS, which looks like a fault of the network.
    const mayBeSite = error instanceof SyncError && (error.kind === "setup" || error.kind === "network");
    if (!mayBeSite || address.pathname !== "/") throw error;
    return look(connection, new URL("/.well-known/caldav", address).href, "0");
  }
}

async function makeCalendar(connection: Connection, home: string): Promise<FoundCalendar> {
  // The name is random. A calendar at the URL of a removed one would look as if all its events had been deleted.
  const url = `${asFolder(home)}${randomId()}/`;
  const [answer] = await connection.request((dav, common) =>
    dav.makeCalendar({ ...common, url, props: { "d:displayname": OWN_CALENDAR } }),
  );
  if (answer?.status === 201) return { url, name: OWN_CALENDAR };
  throw new SyncError("setup", "This user has no calendar for events. Create one on the server.");
}

/** Finds the calendar at an address, or else all the user's calendars. If the user has none, it creates one. */
export async function findCalendars(connection: Connection, address: URL): Promise<FoundCalendar[]> {
  const start = await lookAtStart(connection, address);
  if (start.calendars.length > 0) return start.calendars;
  let home = start.link("calendarHomeSet");
  if (!home) {
    const principal = start.link("currentUserPrincipal");
    if (!principal) throw new SyncError("setup", "The server knows no such user. Check the user name.");
    home = (await look(connection, principal, "0")).link("calendarHomeSet");
  }
  if (!home) throw errorOfStatus(405);
  const { calendars } = await look(connection, home, "1");
  return calendars.length > 0 ? calendars : [await makeCalendar(connection, home)];
}
