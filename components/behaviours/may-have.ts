import { $PROXY } from "solid-js";

/** Whether a component could ever get one of these props. One that cannot need not make the parts that show them. */
export const mayHave = (props: object, ...names: string[]): boolean =>
  $PROXY in props || names.some((name) => name in props);
