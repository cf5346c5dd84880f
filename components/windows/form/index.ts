export type { FormRef, SubmitProps } from "./form-state.js";
export { Form, useForm, type FormProps } from "./form.js";
export type { FormSchema, SchemaIssue, SchemaResult } from "./schema.js";
