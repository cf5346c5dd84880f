import { createMemo, createSignal, type Accessor } from "solid-js";
import type { FormValues } from "../../behaviours/form-context.js";

/** One validation error from a schema. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The result of validating with a schema: the output, or the errors. */
export type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** The part of the Standard Schema interface that a Form needs. The schemas of Valibot, Zod and ArkType have it. */
export interface FormSchema<Output> {
  readonly "~standard": {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
  };
}

/** What an issue is about, with dots as in a control's name. */
export const pathOf = ({ path = [] }: SchemaIssue): string =>
  path.map((step) => String(typeof step === "object" ? step.key : step)).join(".");

export function checkWith<Output>(schema: FormSchema<Output> | undefined, values: FormValues) {
  if (schema === undefined) return { value: values } as SchemaResult<Output>;
  if (typeof (schema as Partial<typeof schema> | null)?.["~standard"]?.validate !== "function")
    throw new Error(
      "<Form> got a schema that is no Standard Schema. Give one of Valibot 1, Zod 3.24 or later, or the like.",
    );
  return schema["~standard"].validate(values);
}

/** Returns the schema's errors for the current values. While an async schema is working, its last errors stay. */
export function createIssues(
  check: Accessor<SchemaResult<unknown> | Promise<SchemaResult<unknown>>>,
): Accessor<readonly SchemaIssue[]> {
  const [late, setLate] = createSignal<readonly SchemaIssue[]>([]);
  let latest: unknown;
  const current = createMemo(() => {
    const result = (latest = check());
    if (!(result instanceof Promise)) return result.issues ?? [];
    // A failure shows when the form is submitted, which asks again.
    result.then(
      (answer) => latest === result && setLate(answer.issues ?? []),
      () => undefined,
    );
    return undefined;
  });
  const issues = () => current() ?? late();
  return issues;
}
