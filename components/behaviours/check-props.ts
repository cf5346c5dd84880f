// Checks of an author's props. Each error names the component and the prop, and says what to give instead.

export const wrongProp = (component: string, given: string, remedy: string): Error =>
  new Error(`<${component}> got ${given}. Give ${remedy}.`);

export function readChoice<const Choice extends string>(
  component: string,
  prop: string,
  given: Choice,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(given)) return given;
  const quoted = choices.map((choice) => `"${choice}"`);
  throw wrongProp(
    component,
    `${prop}="${given}"`,
    `${quoted.slice(0, -1).join(", ")} or ${quoted.slice(-1).join()}`,
  );
}

export function readFinite(component: string, prop: string, given: number): number {
  if (Number.isFinite(given)) return given;
  throw wrongProp(component, `${prop}={${given}}`, "a finite number");
}

export function readSize(component: string, given: number): number {
  if (Number.isFinite(given) && given > 0) return given;
  throw wrongProp(component, `size={${given}}`, "a number of pixels above 0");
}

const wrongType = (component: string, prop: string, given: unknown, remedy: string): Error =>
  wrongProp(component, `${prop} of type ${Array.isArray(given) ? "array" : typeof given}`, remedy);

/** Checks a prop that must be a function, if it is given at all. */
export function readFunction<Given>(component: string, prop: string, given: Given): Given {
  if (given === undefined || given === null || typeof given === "function") return given;
  throw wrongType(component, prop, given, "a function");
}

export function checkArray(component: string, prop: string, given: unknown): void {
  if (!Array.isArray(given)) throw wrongType(component, prop, given, "an array");
}
