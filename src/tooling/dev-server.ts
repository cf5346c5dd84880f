import type { Plugin } from "vite";

/** For this repository's `npm start`: Vite finds a folder's page only by its slash. */
export function redirectToDemos(): Plugin {
  return {
    name: "solid-responder:redirect-to-demos",
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const url = request.url ?? "";
        const path = url.replace(/\?.*/, "");
        if (path !== "/demos") return next();
        response.writeHead(302, { location: `/demos/${url.slice(path.length)}` }).end();
      });
    },
  };
}
