export const TOGGLE_WORDS = { check: "Check", uncheck: "Uncheck", turnOn: "Turn on", turnOff: "Turn off" };
