import { createSignal } from "solid-js";
import { createConfig } from "solid-responder";
import {
  BUILT_IN_ADDRESS,
  isAddress,
  isHost,
  isPort,
  SECURITIES,
  type Destination,
  type Security,
} from "../protocol.js";

export type Protocol = "pop3" | "smtp";

/** A server's settings as they were typed, so that invalid input is saved too. */
export interface ServerSettings {
  readonly host: string;
  readonly port: string;
  readonly security: Security;
}

export const USUAL_PORTS: Record<Protocol, Record<Security, string>> = {
  pop3: { tls: "995", starttls: "110", none: "110" },
  smtp: { tls: "465", starttls: "587", none: "25" },
};

const blankServer = (protocol: Protocol): ServerSettings => ({
  host: "",
  port: USUAL_PORTS[protocol].tls,
  security: "tls",
});

function isServer(value: unknown): boolean {
  const { host, port, security } = (value ?? {}) as Record<string, unknown>;
  return typeof host === "string" && typeof port === "string" && SECURITIES.some((each) => each === security);
}

export const addressFault = (text: string) =>
  isAddress(text.trim()) ? undefined : "Give an address, as in you@example.com.";
export const hostFault = (text: string) =>
  isHost(text.trim()) ? undefined : "Give a name, as in mail.example.com.";
export const portFault = (text: string) =>
  /^\d+$/.test(text.trim()) && isPort(Number(text)) ? undefined : "Give a port from 1 to 65535.";

/** The account. Its password is kept in memory, and stored only while the user wants it remembered. */
export function createSettings() {
  const [values, config] = createConfig({
    name: "settings",
    version: 2,
    migrations: {
      2: ({ remember, password = "" }) => ({
        remember: undefined,
        password: remember === true ? password : null,
      }),
    },
    defaults: {
      builtIn: true,
      address: "",
      user: "",
      // The password is null unless it is remembered. With a separate setting for the switch, two tabs could store a
      // password while the switch is off.
      password: null as string | null,
      pop3: blankServer("pop3"),
      smtp: blankServer("smtp"),
      deleteAfterReceiving: false,
    },
    validate: {
      password: (value) => value === null || typeof value === "string",
      pop3: isServer,
      smtp: isServer,
    },
    // Setup and the first screen show `config.error`.
    onError: () => undefined,
  });
  const [typed, setTyped] = createSignal("");
  const password = () => values.password ?? typed();
  /** The logins that a server has refused since the password was last given. */
  const refused = new Set<string>();

  return {
    values,
    config,
    password,
    address: () => (values.builtIn ? BUILT_IN_ADDRESS : values.address.trim()),

    remembers: () => values.password !== null,
    refuse: (server: Destination) => void refused.add(JSON.stringify(server)),
    isRefused: (server: Destination) => refused.has(JSON.stringify(server)),

    setPassword: (text: string): void => {
      refused.clear();
      setTyped(text);
      config.set("password", (stored) => (stored === null ? null : text));
    },

    setRemember: (remember: boolean): void => {
      const kept = password();
      setTyped(kept);
      config.set("password", (stored) => (remember ? (stored ?? kept) : null));
    },

    /** Names the first setting that this protocol needs and that is missing or invalid, if there is one. */
    missingSetting(protocol: Protocol): string | undefined {
      if (values.builtIn) return undefined;
      const name = protocol.toUpperCase();
      if (protocol === "smtp" && addressFault(values.address)) return "your address";
      if (protocol === "pop3" && !values.user.trim()) return "your user name";
      if (hostFault(values[protocol].host)) return `the ${name} server`;
      return portFault(values[protocol].port) && `the ${name} port`;
    },

    destination(protocol: Protocol): Destination {
      if (values.builtIn) return "built-in";
      const { host, port, security } = values[protocol];
      return {
        host: host.trim().toLowerCase(),
        port: Number(port),
        security,
        user: values.user.trim(),
        password: password(),
      };
    },
  };
}

export type Settings = ReturnType<typeof createSettings>;
