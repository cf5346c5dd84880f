import type { Component } from "../model/component.js";
import { quoted, withoutControls } from "../model/text.js";
import { parseLine, type LocatedProperty } from "./content-line.js";
import { logicalLines, type Line } from "./lines.js";
import type { Report } from "./problems.js";
import type { Source } from "./source.js";

export interface LocatedComponent extends Component {
  readonly line: number;
  readonly properties: LocatedProperty[];
  readonly components: LocatedComponent[];
}

const TOP_LEVEL = ["VEVENT", "VTODO", "VJOURNAL", "VFREEBUSY", "VTIMEZONE"];
const MAX_DEPTH = 12;
const RUN_ON_PROPERTIES = ["DESCRIPTION", "SUMMARY", "LOCATION"];

function isStray(property: LocatedProperty | undefined): boolean {
  return !!property && !/^(VERSION|PRODID|CALSCALE|METHOD|TZ|DAYLIGHT|X-WR-.*)$/.test(property.name);
}

/** Builds the file's VCALENDARs, whatever BEGIN or END is missing. Yields the share that it has read. */
export function* readTree(source: Source, report: Report): Generator<number, LocatedComponent[]> {
  const calendars: LocatedComponent[] = [];
  const open: LocatedComponent[] = [];
  let previous: LocatedProperty | undefined;

  function closeDownTo(depth: number): void {
    for (const { name, line } of open.splice(depth)) {
      if (name !== "VCALENDAR") report.repaired(line, `BEGIN:${name} has no END.`);
    }
  }

  function begin(name: string, line: number): void {
    if (name === "VCALENDAR") closeDownTo(0);
    else if (TOP_LEVEL.includes(name)) closeDownTo(1);
    else if (open.length >= MAX_DEPTH || open[open.length - 1]?.name === name) closeDownTo(open.length - 1);
    if (name !== "VCALENDAR" && open.length === 0) {
      // What follows a premature END:VCALENDAR belongs to that calendar, with its version and zones.
      const last = calendars[calendars.length - 1];
      if (last) open.push(last);
      else begin("VCALENDAR", line);
    }
    const component = { name, line, properties: [], components: [] };
    (open[open.length - 1]?.components ?? calendars).push(component);
    open.push(component);
  }

  function end(name: string, line: number): void {
    const depth = open.map((component) => component.name).lastIndexOf(name);
    if (depth >= 0) {
      closeDownTo(depth + 1);
      open.pop();
    } else if (name === "VEVENT") {
      report.skipped(line, "An event ends here that has no BEGIN:VEVENT.");
      // The event's properties have been read as the calendar's.
      const properties = open[0]?.properties ?? [];
      while (isStray(properties[properties.length - 1])) properties.pop();
    } else if (open.length > 0) report.repaired(line, `END:${name} has no BEGIN.`);
  }

  function takeBrokenLine({ number, text }: Line, { properties }: LocatedComponent): void {
    if (previous && RUN_ON_PROPERTIES.includes(previous.name)) {
      previous = properties[properties.length - 1] = { ...previous, value: `${previous.value}\r${text}` };
      report.repaired(number, `The line is no property, so it was added to the ${previous.name} before it.`);
    } else report.repaired(number, `The line ${quoted(text)} is no property and was left out.`);
  }

  function take(line: Line): void {
    const property = parseLine(line);
    const current = open[open.length - 1];
    if (property?.name === "BEGIN" || property?.name === "END") {
      const name = withoutControls(property.value).replace(/\s/g, "").toUpperCase();
      if (/^[\w-]{1,100}$/.test(name)) {
        previous = undefined;
        return (property.name === "BEGIN" ? begin : end)(name, line.number);
      }
    } else if (property) {
      previous = property;
      return void current?.properties.push(property);
    }
    if (current && line.text.trim() !== "") takeBrokenLine(line, current);
  }

  let chunks = 0;
  for (const lines of logicalLines(source)) {
    lines.forEach(take);
    yield Math.min(++chunks / source.chunkCount, 1);
  }

  const [calendar, cutOff] = open;
  if (calendar && cutOff) {
    calendar.components.pop();
    report.skipped(cutOff.line, `The file ends in the middle of this ${cutOff.name}.`);
  } else if (calendar)
    report.repaired(calendar.line, "BEGIN:VCALENDAR has no END, so the file may be cut short.");
  return calendars;
}
