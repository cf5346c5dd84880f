/** A prop that is a function if it is given at all. */
export function readFunction<Given>(component: string, prop: string, given: Given): Given {
  if (given === undefined || given === null || typeof given === "function") return given;
  const kind = Array.isArray(given) ? "array" : typeof given;
  throw new Error(`<${component}> got ${prop} of type ${kind}. Give a function.`);
}
