import { createMemo, createSignal, untrack, useContext, type Accessor } from "solid-js";
import { createResponderRef, onEnd, useWords, type AriaStates, type ResponderRef } from "../../src/index.js";
import { FormContext, isSameValue, type FormValues } from "./form-context.js";
import { RevealContext } from "./reveal.js";

export const FIELD_WORDS = { fieldRequired: "Required" };

/** What every control takes that a Form can collect. They work outside a Form too. */
export interface FieldProps<Value> {
  /** Its key in the Form's values. Dots make nested values, as in "address.city". Default: none, so the Form checks it but does not collect it. */
  name?: string;
  /** It must not be empty, or for a Checkbox or a Switch, off. A string is the message to show. Default: false. */
  required?: boolean | string;
  /** Returns what is wrong with a value, if anything. It gets all the Form's values too. Default: none. */
  validate?: (value: Value, values: FormValues) => string | false | null | undefined;
  /** Shown at once, in place of any other error. It does not keep the Form from being submitted. Default: none. */
  error?: string;
}

export interface FieldOptions<State, Value> {
  /** What `createControlled` gives. */
  readonly state: readonly [get: Accessor<State>, change: (state: State) => void];
  /** What the Form collects. Default: the state. */
  readonly value?: Accessor<Value>;
  /** The state that stands for a value that the Form sets. Default: that value. */
  readonly stateOf?: (value: unknown) => State;
  /** Default: whether the value is undefined, null, false, or nothing but spaces. */
  readonly isEmpty?: Accessor<boolean>;
  /** What the control itself finds wrong, such as half a date. Default: nothing. */
  readonly problem?: Accessor<string | undefined>;
}

export interface FieldState<State> {
  /** Give it to the control's responder as `ref`. */
  readonly ref: (ref: ResponderRef) => void;
  readonly self: Accessor<ResponderRef>;
  /** Changes the state for the user. */
  readonly change: (state: State) => void;
  /** The error to show now. */
  readonly error: Accessor<string | undefined>;
  /** `invalid`, `description` and `required`. */
  readonly aria: Accessor<AriaStates>;
}

const isBlank = (value: unknown) =>
  value === undefined || value === null || value === false || (typeof value === "string" && !value.trim());

/** Makes a control a field: it checks its value, shows errors once it has been left, and joins the Form around it. */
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
      options.problem?.() ||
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
    onEnd(
      form.join({
        name: () => props.name,
        label: () => props.label,
        self,
        value,
        problem,
        reveal,
        isChanged: () => saved() !== undefined && !isSameValue(saved()?.state, state()),
        set: (given) => change(options.stateOf ? options.stateOf(given) : (given as State)),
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
