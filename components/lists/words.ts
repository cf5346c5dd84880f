export const LIST_WORDS = { listEmpty: "No items", comboboxOpen: "Open", comboboxEmpty: "No options" };
