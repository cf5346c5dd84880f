import { getOwner, type Owner } from "solid-js";

/** Returns the component that is being set up, and throws if there is none. `user` names the caller in the error. */
export function requireOwner(user: string): Owner {
  const owner = getOwner();
  if (owner) return owner;
  throw new Error(`${user} is outside a component. Call it while one is set up, and keep the result.`);
}
