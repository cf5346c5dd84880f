export const RANGE_WORDS = { spinnerName: "Loading", progressName: "Progress" };
