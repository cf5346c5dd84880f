export const FORM_WORDS = {
  formDiscardQuestion: "Discard your changes?",
  formDiscard: "Discard",
  formFailed: "That did not work",
  formBusy: "Please wait",
};
