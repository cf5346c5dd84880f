export const TOGGLE_WORDS = {
  checkboxCheck: "Check",
  checkboxUncheck: "Uncheck",
  switchTurnOn: "Turn on",
  switchTurnOff: "Turn off",
};
