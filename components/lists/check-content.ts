/** An item returned in place of its text is a common slip. `origin` begins the error, and names the author's function. */
export function checkedContent<Content>(origin: string, content: Content): Content {
  const isData = content instanceof Date || (content && Object.getPrototypeOf(content) === Object.prototype);
  if (!isData) return content;
  const kind = Object.prototype.toString.call(content);
  throw new Error(`${origin} that returned ${kind}. Return text, a number or a component.`);
}
