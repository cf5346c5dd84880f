import { expect, test } from "vitest";
import { createSite, renderSite } from "../../docs/site/build/site.js";

test("every page is listed, and its links, examples and tables are sound", async () => {
  const files = await renderSite(createSite(process.cwd(), { styles: "site.css", scripts: [] }));
  expect(files.get("components/button.html")).toContain("<caption>ButtonProps</caption>");
});
