export const MENU_WORDS = { menuName: "Menu", menuOpen: "Open" };
