import { parseArgs } from "node:util";
import { reasonOf } from "../../services/errors.js";

const text = { type: "string" } as const;
const list = { type: "string", multiple: true } as const;
const flag = { type: "boolean" } as const;

export const FLAGS = {
  keys: list,
  screenshot: text,
  size: text,
  "pixel-ratio": text,
  "pixel-format": text,
  platform: text,
  navigation: text,
  arg: list,
  storage: text,
  export: text,
  "real-time": flag,
  device: flag,
  framebuffer: text,
  rotation: text,
  stride: text,
  input: list,
  "key-codes": list,
  reverse: flag,
  touch: list,
  "record-size": text,
  "no-grab": flag,
  help: { type: "boolean", short: "h" },
} as const;

export function parseFlags(args: string[], command: string) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (cause) {
    const problem = reasonOf(cause).replace(/\.? To specify a positional.*|\.?$/s, ".");
    throw new Error(`${problem} \`${command} --help\` lists the options.`, { cause });
  }
}

export type Flags = ReturnType<typeof parseFlags>["values"];

export const usesDevice = (flags: Flags): boolean =>
  flags.device === true || flags.framebuffer !== undefined || flags.input !== undefined;

export const itemsOf = (lists: readonly string[] = []): string[] =>
  lists.flatMap((each) => each.split(/[,\s]+/)).filter(Boolean);

/** The groups of `pattern` in a flag's value. */
export function matched(flag: string, value: string, pattern: RegExp, example: string): string[] {
  const match = pattern.exec(value);
  if (match) return match.slice(1);
  throw new Error(`--${flag} got ${JSON.stringify(value)}. Give it as in --${flag} ${example}.`);
}
