import { batch, createEffect, createMemo, createSignal, on, untrack } from "solid-js";
import { createGuard, onDispose, useLocale } from "../../../src/index.js";
import {
  isSameValue,
  type FormValues,
  type FormControl,
  type FormRegistry,
} from "../../behaviours/form-context.js";
import { createMembers, isWithin } from "./members.js";
import { checkWith, createIssues, pathOf, type FormSchema, type SchemaResult } from "./schema.js";

export interface FormRef<Values = FormValues> {
  /** The current values of the fields, by name. It is reactive. */
  readonly values: Readonly<Partial<Values>>;
  /** True while an async `onSubmit` is running. It is reactive. */
  readonly submitting: boolean;
  /** True if the user has changed a value since the form opened, or since the last successful submit. It is reactive. */
  readonly changed: boolean;
  /** Validates the values, and calls `onSubmit` if they are valid. It does nothing while a submit is running. */
  submit: () => void;
  /** Shows error messages on fields, by name, until their values change. Calling it in `onSubmit` marks the submit as failed. */
  setErrors: (errors: Readonly<Record<string, string | undefined>>) => void;
  /** Sets a field's value. The field calls its `onChange`, and the form counts as changed. */
  setValue: (name: (keyof Values & string) | `${keyof Values & string}.${string}`, value: unknown) => void;
  /** Resets each field to its initial value, and clears all errors. */
  reset: () => void;
}

export interface SubmitProps<Values> {
  /**
   * Called with the values once they are all valid. It can be async. If it throws or rejects, a dialog shows the
   * error, and the fields keep their values. Return `false` to keep them marked as unsaved.
   */
  onSubmit?: (values: Values, form: FormRef<Values>) => unknown;
  /** A Standard Schema, such as one from Zod or Valibot, that validates all the values. `onSubmit` gets its output. Default: none. */
  schema?: FormSchema<Values>;
}

type Problems = readonly (readonly [FormControl | undefined, message: string | undefined])[];

/** Works like `then`, but calls `next` at once for a plain value, so that a synchronous submit stays synchronous. */
const andThen = <Value>(value: Value | Promise<Value>, next: (value: Value) => unknown) =>
  value instanceof Promise ? value.then(next) : next(value);

export function createFormState<Values>(props: SubmitProps<Values>) {
  const guard = createGuard("Form");
  const locale = useLocale();
  const members = createMembers();
  const values = createMemo(members.values);
  const [wasTried, setTried] = createSignal(false);
  const [submitting, setSubmitting] = createSignal(false);
  const [serverErrors, setServerErrors] = createSignal<{ name: string; message: string; value: unknown }[]>(
    [],
  );
  /** The errors that no control can show, which go in a dialog. */
  const [notice, setNotice] = createSignal<string>();
  const [revealed, setRevealed] = createSignal<Problems>();
  const issues = createIssues(() =>
    props.schema ? checkWith(props.schema, members.snapshot()) : { value: undefined },
  );
  let hasServerErrors = false;
  let hasEnded = false;
  onDispose(() => (hasEnded = true));

  /** Takes the user to the first problem. */
  function showProblems(problems: Problems, mayReveal = true): void {
    const found = problems.filter(([, message]) => message);
    const owners = found.map(([member]) => member).filter((member) => member !== undefined);
    const first = members.firstOf(owners, locale().direction === "rtl");
    const reveal = first || !mayReveal ? undefined : owners.find((member) => member.reveal)?.reveal;
    if (reveal) {
      reveal();
      return void setRevealed(problems);
    }
    first?.focus();
    const unseen = found.filter(([member]) => !member || !first);
    const lines = unseen.map(([member, message = ""]) =>
      member?.label() ? `${member.label() ?? ""}: ${message}` : message,
    );
    setNotice(Array.from(new Set(lines)).join("\n") || undefined);
  }

  // A tab shows only once the batch that chose it has ended.
  createEffect(on(revealed, (problems) => problems && showProblems(problems, false)));

  function setErrors(errors: Readonly<Record<string, string | undefined>>): void {
    const entries = Object.entries(errors).filter((entry): entry is [string, string] => Boolean(entry[1]));
    hasServerErrors = entries.length > 0;
    setServerErrors(
      entries.map(([name, message]) => ({ name, message, value: members.named(name)?.value() })),
    );
    if (!hasEnded) showProblems(entries.map(([name, message]) => [members.named(name), message]));
  }

  function settle(toDefaults: boolean): void {
    setTried(false);
    setServerErrors([]);
    members.all().forEach((member) => member.settle(toDefaults));
  }

  function send(result: SchemaResult<Values>): unknown {
    if (result.issues)
      return showProblems(
        result.issues.map((issue) => [
          members.all().find((member) => isWithin(pathOf(issue), member.name())),
          issue.message,
        ]),
      );
    const sent = members.all().map((member) => [member, member.value()] as const);
    hasServerErrors = false;
    return andThen(props.onSubmit?.(result.value, form), (outcome) => {
      // What was typed while it ran has not been sent.
      const isAsSent = sent.every(([member, value]) => hasEnded || isSameValue(member.value(), value));
      if (outcome !== false && !hasServerErrors && isAsSent && !hasEnded) batch(() => settle(false));
    });
  }

  function fail(error: unknown): void {
    if (hasEnded) throw error;
    setNotice(error instanceof Error ? error.message : String(error));
  }

  function submit(): void {
    if (submitting()) return;
    members.checkNames();
    for (const { self } of members.all()) if (self().focused) self().invoke({ type: "settle" });
    setTried(true);
    setServerErrors([]);
    if (members.all().some((member) => member.problem()))
      return showProblems(
        members.all().map((member) => [member, member.problem() ?? registry.issueFor(member.name() ?? "")]),
      );
    setSubmitting(true);
    let work: unknown;
    try {
      work = andThen(checkWith(props.schema, members.snapshot()), send);
    } catch (error) {
      fail(error);
    }
    if (!(work instanceof Promise)) return void setSubmitting(false);
    const running = work;
    guard(() => running.catch(fail).then(() => setSubmitting(false)));
  }

  const batched =
    <Given extends unknown[]>(work: (...given: Given) => void) =>
    (...given: Given) =>
      batch(() => untrack(() => work(...given)));

  const form: FormRef<Values> = {
    get values() {
      return values() as Partial<Values>;
    },
    get submitting() {
      return submitting();
    },
    get changed() {
      return members.all().some((member) => member.isChanged());
    },
    // eslint-disable-next-line solid/reactivity -- it is an event handler
    submit: batched(submit),
    setErrors: batched(setErrors),
    setValue: batched((name, value) => {
      // An `await`, or a field that reports as it is removed, may get here after the user has left.
      if (hasEnded) return;
      const member = members.named(name);
      if (!member) throw new Error(`The Form's setValue() got "${name}", but no control has that name.`);
      member.set(value);
    }),
    reset: batched(() => settle(true)),
  };

  const registry: FormRegistry = {
    join: (member) => members.join(member),
    get values() {
      return values();
    },
    wasTried,
    issueFor: (name) => issues().find((issue) => isWithin(pathOf(issue), name))?.message,
    refusalFor: (name, value) =>
      serverErrors().find((each) => each.name === name && isSameValue(each.value, value))?.message,
  };

  return { form, registry, notice, dismiss: () => setNotice(), forgetChanges: () => settle(false) };
}
