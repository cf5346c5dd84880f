export const DIALOG_WORDS = { ok: "OK", cancel: "Cancel", dialogMessage: "Message", dialogName: "Dialog" };
