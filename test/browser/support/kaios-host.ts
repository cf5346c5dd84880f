import { once } from "node:events";
import { createServer } from "node:http";
import { extname } from "node:path";

/** KaiOS's policy for privileged apps, less the inline styles that certified ones may not have. */
const POLICY = "default-src * data: blob:; script-src 'self'; object-src 'none'; style-src 'self'";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Serves a package's files on loopback, under that policy and with no charset, as a handset does. */
export async function servePackage(files) {
  const server = createServer((request, response) => {
    const name = request.url.slice(1);
    if (!Object.hasOwn(files, name)) return void response.writeHead(name === "favicon.ico" ? 204 : 404).end();
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "content-security-policy": POLICY }).end(files[name]);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
