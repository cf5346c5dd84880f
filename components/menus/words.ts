export const MENU_WORDS = { menu: "Menu", open: "Open" };
