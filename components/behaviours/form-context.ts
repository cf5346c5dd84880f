import { createContext, type Accessor } from "solid-js";
import type { ResponderRef } from "../../src/index.js";

/** A form's values, by the names of its controls. */
export type FormValues = Record<string, unknown>;

/** A control, as its form sees it. */
export interface FormControl {
  readonly name: Accessor<string | undefined>;
  readonly label: Accessor<string | undefined>;
  readonly self: Accessor<ResponderRef>;
  readonly value: Accessor<unknown>;
  /** What its own checks find wrong, whether or not it shows yet. */
  readonly problem: Accessor<string | undefined>;
  /** The user has made its value another than it had when it was last saved. */
  readonly isChanged: Accessor<boolean>;
  /** Shows the tab that it is in, if it is in one. */
  readonly reveal: (() => void) | undefined;
  readonly focus: () => void;
  set(value: unknown): void;
  /** Takes its value for the saved one, or with `toDefault` goes back to the one that it started with. */
  settle(toDefault: boolean): void;
}

/** A form, as its controls see it. */
export interface FormRegistry {
  /** Returns the function that takes the control out again. */
  join(member: FormControl): () => void;
  readonly values: FormValues;
  /** A submit has been tried, so every problem shows. */
  readonly wasTried: Accessor<boolean>;
  /** What the schema says of a control. */
  issueFor(name: string): string | undefined;
  /** What the server said of it, for as long as it has the value that was refused. */
  refusalFor(name: string, value: unknown): string | undefined;
}

export const FormContext = /* @__PURE__ */ createContext<FormRegistry>();

/** Dates are the same if their times are. */
export const isSameValue = (a: unknown, b: unknown): boolean =>
  a instanceof Date && b instanceof Date ? +a === +b : Object.is(a, b);
