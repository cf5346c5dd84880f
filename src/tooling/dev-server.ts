import type { Plugin } from "vite";

const LEADS_TO_DEMOS = ["/", "/demos"];

/** For this repository's `npm start`: the top level has no page, and Vite finds a folder's only by its slash. */
export function redirectToDemos(): Plugin {
  return {
    name: "solid-responder:redirect-to-demos",
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const url = request.url ?? "";
        const path = url.replace(/\?.*/, "");
        if (!LEADS_TO_DEMOS.includes(path)) return next();
        response.writeHead(302, { location: `/demos/${url.slice(path.length)}` }).end();
      });
    },
  };
}
