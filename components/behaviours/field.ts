import { createMemo, createSignal, untrack, useContext, type Accessor } from "solid-js";
import {
  createResponderRef,
  onDispose,
  useWords,
  type AriaStates,
  type ResponderRef,
} from "../../src/index.js";
import { FormContext, isSameValue, type FormValues } from "./form-context.js";
import { RevealContext } from "./reveal.js";

export const FIELD_WORDS = { fieldRequired: "Required" };

/** The validation props of every form field. They also work outside a Form. */
export interface FieldProps<Value> {
  /**
   * The key of its value in the Form's values. Dots make nested objects, as in "address.city". A field without a
   * name is validated, but its value is not submitted. Default: none.
   */
  name?: string;
  /** Shows an error if it is empty, or if a Checkbox or a Switch is off. Pass a string to use as the error message. Default: false. */
  required?: boolean | string;
  /**
   * Returns an error message if the value is invalid, or nothing. Its second argument is all the Form's values. It
   * cannot be async. Default: none.
   */
  validate?: (value: Value, values: FormValues) => string | false | null | undefined;
  /** An error message to show at once, instead of any other. It does not stop the Form from submitting. Default: none. */
  error?: string;
}

export interface FieldOptions<State, Value> {
  /** The getter and setter that `createControlled` returns. */
  readonly state: readonly [get: Accessor<State>, change: (state: State) => void];
  /** Returns the value to validate and submit. Default: the state. */
  readonly value?: Accessor<Value>;
  /** Converts a value from the Form's `setValue` to the control's state. Default: the value itself. */
  readonly toState?: (value: unknown) => State;
  /** Returns whether the control is empty, for `required`. Default: true for undefined, null, false and blank text. */
  readonly isEmpty?: Accessor<boolean>;
  /** Returns the control's own error message, such as for an incomplete date. Default: none. */
  readonly ownError?: Accessor<string | undefined>;
  /** Gives the control focus when the Form shows its error. Default: the `focus()` of its ref. */
  readonly focus?: () => void;
}

export interface FieldState<State> {
  /** Pass this as the `ref` of the control's Responder. */
  readonly ref: (ref: ResponderRef) => void;
  /** Returns the `ResponderRef` of the control's Responder. */
  readonly self: Accessor<ResponderRef>;
  /** Call this when the user changes the state. It also marks the Form as changed. */
  readonly change: (state: State) => void;
  /** Returns the error message to show now, if there is one. */
  readonly error: Accessor<string | undefined>;
  /** Returns the ARIA states `invalid`, `description` and `required`, for the Responder's `aria` prop. */
  readonly aria: Accessor<AriaStates>;
}

const isBlank = (value: unknown) =>
  value === undefined || value === null || value === false || (typeof value === "string" && !value.trim());

/** Makes your own control a form field: it validates the value, shows errors after blur, and registers with the enclosing Form. */
export function createField<State, Value = State>(
  props: FieldProps<Value> & { label?: string; hidden?: boolean },
  options: FieldOptions<State, Value>,
): FieldState<State> {
  const [state, changeState] = options.state;
  const value = options.value ?? (state as unknown as Accessor<Value>);
  const form = useContext(FormContext);
  const reveal = useContext(RevealContext);
  const word = useWords(FIELD_WORDS);
  const [self, setSelf] = createResponderRef();
  const [exists, setExists] = createSignal(false);
  const [wasLeft, setLeft] = createSignal(false);
  /** The state before the user first changed it. */
  const [saved, setSaved] = createSignal<{ state: State }>();
  const initial = untrack(state);

  function validate(): string | false | null | undefined {
    const found = props.validate?.(value(), form?.values ?? {});
    if (!found || typeof found === "string") return found;
    const what = typeof (found as { then?: unknown }).then === "function" ? "a promise" : String(found);
    throw new Error(
      `A control's validate returned ${what}. Return a message or nothing, and ask a server in the Form's onSubmit.`,
    );
  }

  function problem(): string | undefined {
    if (!exists() || !self().enabled || props.hidden) return undefined;
    const { required } = props;
    const isMissing = required && (options.isEmpty?.() ?? isBlank(value()));
    return (
      options.ownError?.() ||
      (isMissing && (required === true ? word("fieldRequired") : required)) ||
      validate() ||
      undefined
    );
  }

  const issue = () => (props.name === undefined ? undefined : form?.issueFor(props.name));
  const error = createMemo(
    () =>
      props.error ||
      (props.name !== undefined && form?.refusalFor(props.name, value())) ||
      (wasLeft() || form?.wasTried() ? (problem() ?? issue()) : undefined),
  );

  function change(next: State): void {
    setSaved((before) => before ?? { state: untrack(state) });
    changeState(next);
  }

  function ref(handle: ResponderRef): void {
    setSelf(handle);
    setExists(true);
    // A menu or a dialog that opens over it is no sign that the user is done with it.
    handle.registerHandler({ events: "blur" }, () => handle.layer.focused && setLeft(true));
    if (!form) return;
    onDispose(
      form.join({
        name: () => props.name,
        label: () => props.label,
        self,
        value,
        problem,
        reveal,
        focus: options.focus ?? (() => handle.focus()),
        isChanged: () => saved() !== undefined && !isSameValue(saved()?.state, state()),
        set: (given) => change(options.toState ? options.toState(given) : (given as State)),
        settle(toDefault) {
          if (toDefault) changeState(initial);
          setSaved();
          setLeft(false);
        },
      }),
    );
  }

  const aria = () => ({
    invalid: error() ? true : undefined,
    description: error(),
    required: props.required ? true : undefined,
  });
  return { ref, self, change, error, aria };
}
