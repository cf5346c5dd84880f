import { parseArgs } from "node:util";
import type { Key } from "../../engine/events/keys.js";
import type { InputOptions } from "../../hosts/node/linux/input.js";
import { checkedFormat } from "../../hosts/node/linux/pixel-formats.js";
import type { StartOptions } from "../../hosts/node/running-applet.js";
import { SOFTKEY_PLACES, type Platform } from "../../engine/runtime/platform.js";
import { reasonOf } from "../../services/storage/storage-error.js";
import { itemsOf } from "./steps.js";

const text = { type: "string" } as const;
const list = { type: "string", multiple: true } as const;

export const FLAGS = {
  keys: list,
  screenshot: text,
  size: text,
  "pixel-ratio": text,
  platform: text,
  arg: list,
  storage: text,
  export: text,
  "real-time": { type: "boolean" },
  framebuffer: text,
  "pixel-format": text,
  stride: text,
  input: list,
  "key-codes": list,
  "record-size": text,
  help: { type: "boolean", short: "h" },
} as const;

/** Flags that mean nothing without another. */
const NEEDS = [
  ["pixel-format", "framebuffer"],
  ["stride", "framebuffer"],
  ["key-codes", "input"],
  ["record-size", "input"],
] as const;

export function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (cause) {
    const problem = reasonOf(cause).replace(/\.? To specify a positional.*|\.?$/s, ".");
    throw new Error(`${problem} \`solid-responder run --help\` lists the options.`, { cause });
  }
}

type Flags = ReturnType<typeof parseFlags>["values"];

function matched(flag: string, value: string, pattern: RegExp, example: string): string[] {
  const match = pattern.exec(value);
  if (match) return match.slice(1);
  throw new Error(`--${flag} got ${JSON.stringify(value)}. Give it as in --${flag} ${example}.`);
}

function numberOf(flags: Flags, flag: "pixel-ratio" | "stride" | "record-size", example: string) {
  const value = flags[flag];
  return value === undefined ? value : Number(matched(flag, value, /^(\d+)$/, example)[0]);
}

function platformOf({ platform }: Flags): Platform | undefined {
  const known = Object.keys(SOFTKEY_PLACES);
  if (platform === undefined || known.includes(platform)) return platform as Platform | undefined;
  throw new Error(`--platform got ${JSON.stringify(platform)}. Give one of ${known.join(", ")}.`);
}

function inputsOf(flags: Flags): InputOptions[] {
  const keyCodes: Record<number, Key | null> = {};
  for (const item of itemsOf(flags["key-codes"])) {
    const [code, key] = matched("key-codes", item, /^(\d+|0x[\da-f]+)=(.+)$/i, "30=select");
    keyCodes[Number(code)] = key === "none" ? null : (key as Key);
  }
  const recordSize = numberOf(flags, "record-size", "16") as InputOptions["recordSize"];
  return (flags.input ?? []).map((path) => ({ path, keyCodes, recordSize }));
}

export const usesDevice = (flags: Flags): boolean =>
  flags.framebuffer !== undefined || flags.input !== undefined;

/** The host's options that flags give directly. */
export function optionsOf(flags: Flags): StartOptions {
  for (const [flag, value] of Object.entries(flags)) {
    if (flag !== "keys" && [value].flat().includes("")) throw new Error(`--${flag} got an empty value.`);
  }
  for (const [flag, other] of NEEDS) {
    if (flags[flag] && !flags[other]) throw new Error(`--${flag} needs --${other}.`);
  }
  const [width, height] = flags.size
    ? matched("size", flags.size, /^(\d+)[x×](\d+)$/i, "128x160").map(Number)
    : [];
  const format = flags["pixel-format"] === undefined ? undefined : checkedFormat(flags["pixel-format"]);
  const args = (flags.arg ?? []).map((arg) => matched("arg", arg, /^([^=]+)=(.*)$/s, "name=value"));
  return {
    width,
    height,
    pixelRatio: numberOf(flags, "pixel-ratio", "2"),
    platform: platformOf(flags),
    args: Object.fromEntries(args as [string, string][]),
    clock: flags["real-time"] || usesDevice(flags) ? "real" : "manual",
    framebuffer: flags.framebuffer
      ? { path: flags.framebuffer, format, stride: numberOf(flags, "stride", "512") }
      : undefined,
    inputs: inputsOf(flags),
  };
}
