export const NAVIGATOR_WORDS = { pageName: "Page", pageRetry: "Retry", pageFailed: "Something went wrong" };
