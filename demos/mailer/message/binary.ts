/** Returns a string with one character for each byte, so that regular expressions can search bytes. */
export function toBinary(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

export const fromBinary = (text: string): Uint8Array => Uint8Array.from(text, (each) => each.charCodeAt(0));

export const toUtf8Binary = (text: string): string => toBinary(new TextEncoder().encode(text));

export function withHead(head: string, body: Uint8Array): Uint8Array {
  const whole = new Uint8Array(head.length + body.length);
  whole.set(fromBinary(head));
  whole.set(body, head.length);
  return whole;
}
