const FACES = ["400", "700", "italic 400", "italic 700"];

/** Adds the shipped Noto Sans to the page. Every Screen lays out again when it has arrived. */
export async function loadFonts(): Promise<void> {
  if (!("fonts" in document)) return;
  try {
    // Imported late, since only a bundler can import a style sheet.
    await Promise.all([
      import("@fontsource/noto-sans/400.css"),
      import("@fontsource/noto-sans/700.css"),
      import("@fontsource/noto-sans/400-italic.css"),
      import("@fontsource/noto-sans/700-italic.css"),
    ]);
    // A face is fetched only once it is used, and a canvas that is already painted uses none.
    await Promise.all(FACES.map((face) => document.fonts.load(`${face} 16px "Noto Sans"`)));
  } catch (error) {
    console.warn("The simulator could not load Noto Sans, so text may wrap differently.", error);
  }
}
