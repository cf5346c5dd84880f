export const RANGE_WORDS = { busy: "Loading", progress: "Progress" };
