import { posix } from "node:path";

// A file is a path from the repository's root, and an address is a path from the site's. Both use slashes.

export const CONTENTS_FILE = "docs/README.md";
export const COMMON_PROPS_FILE = "docs/common-props.md";
export const HOME = "index.html";
export const PLAYGROUND = "playground.html";
export const NOT_FOUND = "404.html";
export const LLMS = "llms.txt";
export const DEMOS = "demos/index.html";

export const isImage = (file: string): boolean => /\.(png|jpe?g|gif|svg|webp)$/.test(file);
export const isPage = (file: string): boolean => /^docs\/(components\/)?[^/]+\.md$/.test(file);

/** The name of the example in this file, if it is one. */
export const exampleName = (file: string): string | undefined =>
  /^docs\/examples\/([\w-]+)\.tsx$/.exec(file)?.[1];

/** A file's address on the site. Files from outside the manual go under source/, with a leading dot spelled out because hosts hide dot files. */
export function addressOf(file: string): string {
  if (file === CONTENTS_FILE) return "contents.html";
  if (isPage(file)) return file.replace(/^docs\/(.*)\.md$/, "$1.html");
  const address = `source/${file.replace(/(^|\/)\./g, "$1dot-")}`;
  return isImage(file) ? address : `${address}.html`;
}

/** The address at which the site serves a page as Markdown. */
export const markdownAddressOf = (file: string): string => addressOf(file).replace(/(\.md)?\.html$/, ".md");

/** Every link is relative, so that the site works from any sub-path. */
export function hrefFrom(from: string, to: string): string {
  const path = posix.relative(posix.dirname(`/${from}`), `/${to}`);
  return encodeURI(path).replace(/(^|\/)index\.html$/, "$1") || "./";
}
