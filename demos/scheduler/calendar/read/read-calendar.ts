import type { CalendarEvent } from "../model/component.js";
import { createCollector } from "./collect.js";
import { createRuleGate } from "./costly-rules.js";
import { encodedValues } from "./decode.js";
import { itemsOf } from "./items.js";
import { createReport, type Problem } from "./problems.js";
import { openSource, type Source } from "./source.js";
import { createTextDecoder, loadCodecs, type Codecs } from "./text-decoder.js";
import { readTree } from "./tree.js";

export interface Calendar {
  events: CalendarEvent[];
  /** To-dos, journal entries and unknown components. They have no occurrences, and the writers take them too. */
  others: CalendarEvent[];
  problems: Problem[];
}

interface SliceOptions {
  /** Takes the share that is done, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** Once it is aborted, the reading rejects with an error named `AbortError`. */
  signal?: { readonly aborted: boolean };
  /** Awaited between slices. By default it lets the event loop turn. */
  pause?: () => Promise<void>;
}

const ITEMS_PER_STEP = 16;
const SLICE_MS = 12;
const MAX_STEPS_PER_SLICE = 64;

/** Reads in small steps. Each yields the share that is done. */
function* readInSteps(source: Source, codecs: Codecs): Generator<number, Calendar> {
  const report = createReport();
  const tree = readTree(source, report);
  let step = tree.next();
  for (; !step.done; step = tree.next()) yield 0.3 * step.value;

  const total = step.value.reduce((sum, { components }) => sum + components.length, 0);
  const collector = createCollector(report);
  const admits = createRuleGate();
  const { isBytes } = source;
  const decodeText = createTextDecoder(codecs, encodedValues(step.value, isBytes), report);
  let done = 0;
  for (const calendar of step.value) {
    for (const item of itemsOf(calendar, { isBytes, decodeText }, report, admits)) {
      if (item) collector.add(item);
      if (++done % ITEMS_PER_STEP === 0) yield 0.3 + (0.55 * done) / total;
    }
  }

  const events: CalendarEvent[] = [];
  const others: CalendarEvent[] = [];
  for (const event of collector.events()) {
    (event.components[0]?.name === "VEVENT" ? events : others).push(event);
    const count = events.length + others.length;
    if (count % ITEMS_PER_STEP === 0) yield 0.85 + (0.15 * count) / total;
  }
  return { events, others, problems: report.problems() };
}

/**
 * Reads iCalendar or vCalendar 1.0: text at once, and bytes once the character sets have loaded.
 * It fails with a `CalendarError` for a file that is too large or no calendar.
 */
export function readCalendar(text: string): Calendar;
export function readCalendar(bytes: Uint8Array): Promise<Calendar>;
export function readCalendar(input: Uint8Array | string): Calendar | Promise<Calendar> {
  if (typeof input !== "string") return readCalendarInSlices(input, { pause: () => Promise.resolve() });
  const steps = readInSteps(openSource(input), { TextDecoder, guessCharset: () => "windows-1252" });
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

const nextTurn = () => new Promise<void>((resolve) => setTimeout(resolve));

/** Like `readCalendar`, but it pauses often enough for keys and painting. */
export async function readCalendarInSlices(
  input: Uint8Array | string,
  { onProgress, signal, pause = nextTurn }: SliceOptions = {},
): Promise<Calendar> {
  const steps = readInSteps(openSource(input), await loadCodecs());
  let sliceStart = Date.now();
  for (let count = 1; ; count++) {
    if (signal?.aborted) throw Object.assign(new Error("The import was cancelled."), { name: "AbortError" });
    const step = steps.next();
    if (step.done) {
      onProgress?.(1);
      return step.value;
    }
    // The count ends a slice where the clock stands still or is coarse.
    if (Date.now() - sliceStart < SLICE_MS && count % MAX_STEPS_PER_SLICE !== 0) continue;
    onProgress?.(step.value);
    await pause();
    sliceStart = Date.now();
  }
}
