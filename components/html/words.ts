export const BROWSER_WORDS = {
  browserOpenLink: "Open",
  browserText: "Text",
  browserTooLarge: "This document is too large to show. The limit is 2 MB.",
  browserTooDeep: "This document is nested too deeply to show. The limit is 256 levels.",
};
