import { stripVTControlCharacters } from "node:util";
import { testingLibrary, vitest } from "./peers.js";

const HEADING = "The screen:";

export const withScreen = (message: string, picture: string): string =>
  `${message}\n\n${HEADING}\n${picture}\n`;

/** For the rest of the test, a failed query or assertion shows the screen, in place of a dump of the mirror. */
export function explainFailures(picture: () => string): void {
  const { getElementError } = testingLibrary.getConfig();
  testingLibrary.configure({
    getElementError(message) {
      // The list of roles stays, but not the markup of each element in it.
      const brief = stripVTControlCharacters(message ?? "").replace(/^ *<[^]*?\/>.*\n\n?/gm, "");
      return Object.assign(new Error(withScreen(brief, picture())), { name: "TestingLibraryElementError" });
    },
  });
  vitest.onTestFinished(({ task }) => {
    testingLibrary.configure({ getElementError });
    for (const error of task.result?.errors ?? []) {
      if (!error.message.includes(HEADING)) error.message = withScreen(error.message, picture());
    }
  });
}
