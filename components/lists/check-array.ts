export function checkArray(component: string, prop: string, given: unknown): void {
  if (!Array.isArray(given))
    throw new Error(`<${component}> got ${prop} of type ${typeof given}. Give an array.`);
}
