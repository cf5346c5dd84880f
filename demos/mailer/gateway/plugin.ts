import type { Plugin } from "vite";
import type { createGateway } from "./gateway.js";
import { readHosts } from "./hosts.js";

const PATH = "/mail-gateway";

/** Adds the Mailer's gateway to `npm start`. It reaches only its built-in mailbox and the hosts in MAIL_HOSTS. */
export function mailGateway(): Plugin {
  return {
    name: "mail-gateway",
    apply: (_config, { command }) => command === "serve" && !process.env["VITEST"],
    // Vite must pre-bundle these, because the page imports them on demand and they are not ES modules.
    config: () => ({ optimizeDeps: { include: ["@exodus/bytes/encoding.js", "chardet", "iconv-lite"] } }),
    // A page without this tag knows that it has no gateway, and need not ask.
    transformIndexHtml: () => [
      { tag: "meta", attrs: { name: "mail-gateway", content: PATH }, injectTo: "head" },
    ],
    configureServer(server) {
      const hosts = readHosts(process.env["MAIL_HOSTS"] ?? "");
      let gateway: Promise<ReturnType<typeof createGateway>> | undefined;

      // An import would be bundled into the config, and load the mail libraries with every command.
      async function load() {
        const loaded = await server.ssrLoadModule("/demos/mailer/gateway/gateway.ts");
        return (loaded["createGateway"] as typeof createGateway)({ hosts });
      }

      server.middlewares.use(PATH, (request, response, next) => {
        (gateway ??= load()).then((loaded) => loaded.handle(request, response), next);
      });
      server.httpServer?.on(
        "close",
        () =>
          void gateway?.then(
            (loaded) => loaded.close(),
            () => undefined,
          ),
      );
    },
  };
}
