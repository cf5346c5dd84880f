export const EDITBOX_WORDS = {
  editboxDone: "Done",
  editboxNewLine: "New line",
  editboxNotANumber: "Enter a number",
  editboxAmbiguousNumber: "Write {whole} or {fraction}",
};
