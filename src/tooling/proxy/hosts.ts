/** Reads names such as "feeds.example.com", "*.example.com" and "localhost:5232". Returns the test for an address. */
export function readHosts(hosts: unknown): (url: URL) => boolean {
  if (!Array.isArray(hosts))
    throw new Error('devProxy() takes a list, as in { hosts: ["api.example.com"] }.');
  const named = hosts.map((entry: unknown) => {
    const pattern = /^(\*\.(?=[^.]+\.))?([^\s*/:@?#[\]]+|\[[\da-f:]+\])(?::(\d+))?$/i;
    const [, wildcard, host = "", port] = (typeof entry === "string" && pattern.exec(entry.trim())) || [];
    if (URL.canParse(`http://${host}:${port ?? ""}`))
      return { wildcard, host: new URL(`http://${host}`).hostname, port };
    throw new Error(
      `devProxy() got the host ${JSON.stringify(entry)}. Give one such as "api.example.com", "*.example.com" or "localhost:5232".`,
    );
  });
  return ({ protocol, hostname, port }) =>
    /^https?:$/.test(protocol) &&
    named.some(
      (each) =>
        (each.wildcard ? hostname.endsWith(`.${each.host}`) : hostname === each.host) &&
        (each.port ? each.port === (port || (protocol === "http:" ? "80" : "443")) : port === ""),
    );
}
