export const DIALOG_WORDS = {
  ok: "OK",
  cancel: "Cancel",
  dialogClose: "Close",
  dialogMessage: "Message",
  dialogName: "Dialog",
};
