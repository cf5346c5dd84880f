export const BROWSER_WORDS = {
  openLink: "Open",
  documentText: "Text",
  documentTooLarge: "This document is too large to show. The limit is 2 MB.",
  documentTooDeep: "This document is nested too deeply to show. The limit is 256 levels.",
};
