import { normalPath } from "./address.js";
import { childOf, isMultistatus, resourcesIn, textOf, type Connection } from "./connection.js";
import { errorOfStatus } from "./sync-error.js";

interface Listing {
  /** The resources, by normalised path. One without an ETag has been deleted. */
  readonly members: Map<string, { path: string; etag: string | undefined }>;
  /** True if every resource is listed, so that any which is missing has been deleted. */
  readonly isFullListing: boolean;
  readonly token: string;
}

export interface Resource {
  readonly path: string;
  readonly etag: string;
  readonly text: string;
}

export type WriteAnswer =
  | { outcome: "done"; etag: string }
  /** The server holds something that this device has not seen. */
  | { outcome: "stale" }
  | { outcome: "refused"; status: number };

const ETAG = { "d:getetag": {} };
/** What servers answer to a token that they no longer know, or to a report that they do not have. */
const NO_SYNC_REPORT = [400, 403, 404, 405, 409, 410, 412, 415, 422, 500, 501];
const TRUNCATED = 507;

async function answerOf(sending: Promise<Response>) {
  const response = await sending;
  return { status: response.status, etag: response.headers.get("etag") ?? "", body: await response.text() };
}

function judge({ status, etag, body }: Awaited<ReturnType<typeof answerOf>>): WriteAnswer {
  // A compressing proxy makes an ETag weak, and If-Match never accepts a weak one.
  if (status >= 200 && status < 300) return { outcome: "done", etag: etag.startsWith("W/") ? "" : etag };
  if (status === 412 || body.includes("no-uid-conflict")) return { outcome: "stale" };
  // These statuses may concern only one event, which must not hold up the others.
  if ([400, 403, 409, 413, 415, 422, 500].includes(status)) return { outcome: "refused", status };
  throw errorOfStatus(status);
}

/** Returns the requests that read and write one calendar on a server. */
export function createRemoteCalendar(connection: Connection, url: string) {
  const { origin, pathname } = new URL(url);
  const isMember = ({ path }: { path: string }) => normalPath(path) !== normalPath(pathname);
  const etagOf = (props: unknown) => textOf(childOf(props, "getetag"));

  /** Lists changes with a sync-collection report (RFC 6578). Resolves to undefined if the server refuses it. */
  async function report(since: string): Promise<Listing | undefined> {
    const members: Listing["members"] = new Map();
    for (let token = since; ;) {
      const answer = await connection.request((dav, common) =>
        dav.syncCollection({ ...common, url, props: ETAG, syncLevel: 1, syncToken: token }),
      );
      if (!isMultistatus(answer) && NO_SYNC_REPORT.includes(answer[0]?.status ?? 0)) return undefined;
      const resources = resourcesIn(answer, url);
      for (const { path, status, props } of resources.filter(isMember))
        members.set(normalPath(path), { path, etag: status === 404 ? undefined : etagOf(props) });
      const next = textOf(childOf(answer[0]?.raw, "multistatus", "syncToken"));
      if (!next) return undefined;
      if (!resources.some(({ status }) => status === TRUNCATED))
        return { members, isFullListing: !since, token: next };
      if (next === token) return undefined;
      token = next;
    }
  }

  async function listAll(): Promise<Listing> {
    const answer = await connection.request((dav, common) =>
      dav.propfind({ ...common, url, depth: "1", props: { ...ETAG, "d:resourcetype": {} } }),
    );
    const resources = resourcesIn(answer, url);
    // A wrong or partial listing must fail, or every event that it lacks would be treated as deleted.
    const own = resources.find((resource) => !isMember(resource));
    if (childOf(own?.props, "resourcetype", "calendar") === undefined) throw errorOfStatus(404);
    const members: Listing["members"] = new Map();
    for (const { path, status, props } of resources.filter(isMember))
      if (status !== 404) members.set(normalPath(path), { path, etag: etagOf(props) });
    return { members, isFullListing: true, token: "" };
  }

  return {
    url,
    pathFor: (name: string) => `${pathname}${name}.ics`,

    /** What has changed since a token, or everything if there is none or the server does not know it. */
    async list(token: string): Promise<Listing> {
      const changes = token ? await report(token) : undefined;
      // A server that was restored from a backup may answer a newer counter with its own older one, and report no
      // changes.
      if (changes && (changes.members.size > 0 || changes.token === token)) return changes;
      return (await report("")) ?? listAll();
    },

    /** Fetches resources, leaving out any that the server does not return. */
    async read(paths: readonly string[]): Promise<Resource[]> {
      // tsdav's calendarMultiGet throws if one of them has gone.
      const body = {
        "c:calendar-multiget": {
          _attributes: { "xmlns:d": "DAV:", "xmlns:c": "urn:ietf:params:xml:ns:caldav" },
          "d:prop": { ...ETAG, "c:calendar-data": {} },
          "d:href": paths,
        },
      };
      const answer = await connection.request((dav, { headers, ...common }) =>
        dav.davRequest({
          ...common,
          url,
          init: { method: "REPORT", headers: { ...headers, depth: "1" }, body },
        }),
      );
      return resourcesIn(answer, url)
        .map(({ path, props }) => ({
          path,
          etag: etagOf(props),
          text: textOf(childOf(props, "calendarData")),
        }))
        .filter(({ etag, text }) => etag && text);
    },

    /** Replaces the version with this ETag, or with none creates the resource. */
    async put(path: string, etag: string, data: string): Promise<WriteAnswer> {
      const condition: Record<string, string> = etag ? { "if-match": etag } : { "if-none-match": "*" };
      const answer = await connection.request((dav, common) => {
        const headers = { ...common.headers, ...condition, "content-type": "text/calendar; charset=utf-8" };
        return answerOf(dav.createObject({ ...common, url: origin + path, data, headers }));
      });
      return etag && answer.status === 404 ? { outcome: "stale" } : judge(answer);
    },

    async remove(path: string, etag: string): Promise<WriteAnswer> {
      const answer = await connection.request((dav, common) =>
        answerOf(dav.deleteObject({ ...common, url: origin + path, etag })),
      );
      return answer.status === 404 ? { outcome: "stale" } : judge(answer);
    },
  };
}

export type RemoteCalendar = ReturnType<typeof createRemoteCalendar>;
