import { paramOf, withParams, type Property } from "../model/component.js";
import { TEXT_PROPERTIES } from "../model/text.js";
import { unfold, type LocatedProperty } from "./content-line.js";
import type { Report } from "./problems.js";
import type { DecodeText, Encoded } from "./text-decoder.js";
import type { LocatedComponent } from "./tree.js";

export interface Decoding {
  /** Whether each character of the file stands for a byte. */
  isBytes: boolean;
  decodeText: DecodeText;
  /** vCalendar folds only where there is a space, and keeps it. iCalendar adds one, and so does Outlook in both. */
  keepsFoldedSpace: boolean;
  report: Pick<Report, "repaired">;
}

function fromBase64(value: string): string | undefined {
  try {
    return atob(value);
  } catch {
    return undefined;
  }
}

function fromQuotedPrintable(value: string): string {
  return value.replace(/=([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

function withDecodedParams(property: LocatedProperty, { isBytes, decodeText }: Decoding): LocatedProperty {
  const { params, line } = property;
  if (!params || !isBytes) return property;
  const charset = paramOf(property, "CHARSET");
  const decoded: Record<string, string[]> = {};
  for (const [name, values] of Object.entries(params))
    decoded[name] = values.map((binary) => decodeText({ binary, charset, line }));
  return { ...property, params: decoded };
}

/** Undoes folds, ENCODING and CHARSET. The value may then hold line breaks. */
export function decodeProperty(given: LocatedProperty, decoding: Decoding): LocatedProperty {
  const property = withDecodedParams(given, decoding);
  const { name, line } = property;
  const { isBytes, decodeText, report } = decoding;
  const keepsSpace = decoding.keepsFoldedSpace && name !== "UID" && name !== "URL";
  const unfolded = keepsSpace ? property.value.replace(/\n/g, "") : unfold(property.value);
  const encoding = paramOf(property, "ENCODING");
  const charset = paramOf(property, "CHARSET");
  const decode = (binary: string) => decodeText({ binary, charset, line });
  const plain = () => (isBytes ? decode(unfolded) : unfolded);
  if (encoding === undefined && charset === undefined) {
    const value = plain();
    return value === property.value ? property : { ...property, value };
  }

  let value: string | undefined;
  if (encoding === "QUOTED-PRINTABLE") {
    const decodeRun = (run: string) => decode(fromQuotedPrintable(run));
    value = isBytes ? decodeRun(unfolded) : unfolded.replace(/[ -~]+/g, decodeRun);
  } else if (encoding === "BASE64" || encoding === "B") {
    const packed = plain().replace(/\s/g, "");
    if (!TEXT_PROPERTIES.has(name)) return { ...property, value: packed };
    const binary = fromBase64(packed);
    if (binary === undefined) report.repaired(line, `${name} is not BASE64, so it was taken as it is.`);
    else value = decode(binary);
  }
  const decoded: Property = { ...property, value: value ?? plain() };
  return { ...withParams(decoded, { ENCODING: undefined, CHARSET: undefined }), line };
}

export function decodeComponent(component: LocatedComponent, decoding: Decoding): LocatedComponent {
  return {
    ...component,
    properties: component.properties.map((property) => decodeProperty(property, decoding)),
    components: component.components.map((inner) => decodeComponent(inner, decoding)),
  };
}

/** All that decoding these components would have to turn into text. */
export function* encodedValues(components: LocatedComponent[], isBytes: boolean): Generator<Encoded, void> {
  const found: Encoded[] = [];
  const decodeText: DecodeText = (value) => {
    found.push(value);
    return value.binary;
  };
  const decoding = { isBytes, decodeText, keepsFoldedSpace: false, report: { repaired: () => undefined } };
  for (const component of components) {
    for (const property of component.properties) decodeProperty(property, decoding);
    yield* found.splice(0);
    yield* encodedValues(component.components, isBytes);
  }
}
