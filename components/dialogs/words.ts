export const DIALOG_WORDS = { ok: "OK", cancel: "Cancel", message: "Message", dialog: "Dialog" };
