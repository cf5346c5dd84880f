export const PIN_WORDS = { pinIncomplete: "Enter all {length} digits" };
