/** A message with CRLF line ends. Each character is a byte, so "\xe9" is that byte. */
export const raw = (...lines) => Buffer.from(lines.join("\r\n") + "\r\n", "latin1");

export const numbered = (number) =>
  raw("From: Depot <depot@example.com>", `Subject: Parcel ${number}`, "", `Parcel ${number} is on its way.`);

export const PIXEL =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==";
/** HTML with an attached picture, a remote one and a link. */
export const RICH = raw(
  "From: Depot <depot@example.com>",
  "Subject: Label",
  "Content-Type: multipart/related; boundary=b",
  "",
  "--b",
  "Content-Type: text/html",
  "",
  '<img src="cid:dot" alt="Dot"><img src="https://example.com/t.png" alt="Remote"><a href="https://example.com/x">Bank</a>',
  "--b",
  'Content-Type: image/png; name="dot.png"',
  "Content-ID: <dot>",
  "Content-Transfer-Encoding: base64",
  "",
  PIXEL,
  "--b--",
);
