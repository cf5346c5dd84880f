/** A heading counts as reached once it is this near the window's top. */
const READING_LINE = 120;

/** Marks the heading that is being read in "On this page". */
export function connectOutline(): void {
  const links = [...document.querySelectorAll<HTMLAnchorElement>(".outline a")];
  const topOf = (link: HTMLAnchorElement) =>
    document.getElementById(decodeURIComponent(link.hash.slice(1)))?.getBoundingClientRect().top ?? Infinity;

  function mark(): void {
    // The last headings never reach the top.
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const current = links.filter((link) => isAtEnd || topOf(link) < READING_LINE).at(-1);
    for (const link of links) link.ariaCurrent = link === current ? "location" : null;
  }
  addEventListener("scroll", mark, { passive: true });
  mark();
}
