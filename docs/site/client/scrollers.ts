/** Lets the keyboard reach code and tables, but only while they have something to scroll. */
export function connectScrollers(): void {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      const overflows = target.scrollWidth > target.clientWidth || target.scrollHeight > target.clientHeight;
      if (overflows) target.setAttribute("tabindex", "0");
      else target.removeAttribute("tabindex");
    }
  });
  for (const scroller of document.querySelectorAll(".code pre, .table")) observer.observe(scroller);
}
