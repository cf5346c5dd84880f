export const ORIGIN = "https://dav.test";
export const CALENDAR = `${ORIGIN}/ann@home/work/`;

const escape = (text) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;");
const reply = (status, body = null, headers = {}) => new Response(body, { status, headers });
const found = (href, props) =>
  `<d:response><d:href>${href}</d:href><d:propstat><d:prop>${props}</d:prop>` +
  "<d:status>HTTP/1.1 200 OK</d:status></d:propstat></d:response>";
const bare = (href, status) =>
  `<d:response><d:href>${href}</d:href><d:status>HTTP/1.1 ${status} No</d:status></d:response>`;
const multistatus = (parts) =>
  reply(
    207,
    `<d:multistatus xmlns:d="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav">${parts.join("")}</d:multistatus>`,
    { "content-type": "application/xml" },
  );
const uidOf = (text) => /^UID:(.*)$/m.exec(text)?.[1];
const IS_CALENDAR = "<d:resourcetype><d:collection/><c:calendar/></d:resourcetype>";

/** A CalDAV server in memory, as a `fetch`, with the habits that real ones have. All its calendars are one. */
export function createFakeCalDav({
  tokens = true,
  pageSize = Infinity,
  givesEtag = true,
  cdata = false,
  rewrite = (text) => text,
  password = "secret",
  calendars = ["Work"],
  takesAnyToken = false,
  copyOf = undefined,
} = {}) {
  const resources = new Map(copyOf?.resources);
  /** The name that each revision changed. */
  const log = [...(copyOf?.log ?? [])];
  const namesByUid = new Map([...resources].map(([name, { text }]) => [uidOf(text), name]));
  const requests = [];
  let oldestToken = 0;
  let writes = log.length;

  function set(name, text) {
    log.push(name);
    writes++;
    namesByUid.set(uidOf(text), name);
    if (text === undefined) resources.delete(name);
    else resources.set(name, { text, etag: `"${writes}"` });
  }

  function member(folder, name, withData = false) {
    const href = folder + name;
    if (!resources.has(name)) return bare(href, 404);
    const { text, etag } = resources.get(name);
    const data = `<c:calendar-data>${cdata ? `<![CDATA[${text}]]>` : escape(text)}</c:calendar-data>`;
    return found(href, `<d:getetag>${etag}</d:getetag>${withData ? data : ""}`);
  }

  function changes(folder, body) {
    const token = /sync-token>([^<]+)</.exec(body)?.[1].trim();
    if (!tokens) return reply(501);
    const isKnown = Number(token) >= oldestToken && Number(token) <= log.length;
    if (token && !isKnown && !takesAnyToken) return reply(403, "<valid-sync-token/>");
    const since = token ? Math.min(Number(token), log.length) : 0;
    const page = log.slice(since, since + pageSize);
    const names = [...new Set(page)].filter((name) => token || resources.has(name));
    return multistatus([
      ...names.map((name) => member(folder, name)),
      since + page.length < log.length ? bare(folder, 507) : "",
      `<d:sync-token>${since + page.length}</d:sync-token>`,
    ]);
  }

  function properties(path, depth) {
    const home = "<d:href>/ann%40home/</d:href>";
    if (path === "/")
      return multistatus([found(path, `<d:current-user-principal>${home}</d:current-user-principal>`)]);
    if (path === "/ann%40home/") {
      const members = calendars.map((name) =>
        found(`${path}${name.toLowerCase()}/`, `${IS_CALENDAR}<d:displayname>${name}</d:displayname>`),
      );
      return multistatus([
        found(path, `<c:calendar-home-set>${home}</c:calendar-home-set>`),
        ...(depth ? members : []),
      ]);
    }
    const members = depth ? [...resources.keys()].map((name) => member(path, name)) : [];
    return multistatus([found(path, IS_CALENDAR), ...members]);
  }

  function write(name, headers, body) {
    const old = resources.get(name);
    if (!old && body === undefined) return reply(404);
    if (headers.get("if-none-match") === "*" ? old : headers.get("if-match") !== old?.etag) return reply(412);
    if (!old && uidOf(resources.get(namesByUid.get(uidOf(body)))?.text) === uidOf(body))
      return reply(403, "<no-uid-conflict/>");
    set(name, body && rewrite(body));
    return reply(old ? 204 : 201, null, body && givesEtag ? { etag: resources.get(name).etag } : {});
  }

  async function fetch(url, { method, body, headers: given }) {
    const headers = new Headers(given);
    const path = new URL(url).pathname.replace("@", "%40");
    requests.push(`${method} ${/sync-collection|multiget/.exec(body)?.[0] ?? ""}`.trim());
    if (headers.get("authorization") !== `Basic ${Buffer.from(`ann:${password}`).toString("base64")}`)
      return reply(401);
    if (method === "PROPFIND") return properties(path, headers.get("depth") === "1");
    if (method === "PUT" || method === "DELETE") return write(path.split("/").pop(), headers, body);
    if (body.includes("sync-collection")) return changes(path, body);
    const names = [...body.matchAll(/href>[^<]*\/([^/<]+)</g)].map((match) => match[1]);
    return multistatus(names.map((name) => member(path, name, true)));
  }

  return {
    fetch,
    requests,
    resources,
    log,
    set,
    summaries: () => [...resources.values()].map(({ text }) => /^SUMMARY:(.*)$/m.exec(text)?.[1]).sort(),
    /** Returns the function that restores it. */
    backUp() {
      const [saved, length] = [new Map(resources), log.length];
      return () => {
        resources.clear();
        for (const [name, resource] of saved) {
          resources.set(name, resource);
          namesByUid.set(uidOf(resource.text), name);
        }
        log.length = length;
      };
    },
    expireTokens: () => void (oldestToken = log.push("nothing.ics")),
  };
}
