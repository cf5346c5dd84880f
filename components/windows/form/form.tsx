import { createContext, createSignal, Show, splitProps, untrack, useContext, type JSX } from "solid-js";
import {
  createResponderRef,
  createTimer,
  Layer,
  Responder,
  SubmitContext,
  useWords,
  type CommonProps,
} from "../../../src/index.js";
import { useComponent } from "../../behaviours/component.js";
import { FormContext, type FormValues } from "../../behaviours/form-context.js";
import { Spinner } from "../../forms/ranges/spinner.js";
import { ErrorNotice } from "../error-notice.js";
import { confirmLeaving } from "./confirm-leaving.js";
import { createFormState, type FormRef, type SubmitProps } from "./form-state.js";
import { FORM_WORDS } from "./words.js";

export interface FormProps<Values = FormValues> extends Omit<CommonProps, "ref">, SubmitProps<Values> {
  /** Receives the `FormRef`. */
  ref?: Partial<FormRef<Values>> | ((form: FormRef<Values>) => void);
  /** Asks the user before its window closes, or the applet exits, with unsaved changes. Pass a string to use as the question. Default: true. */
  confirmLeave?: boolean | string;
  /** The fields, nested at any depth. It can also be a function that gets the `FormRef` and returns them. */
  children?: JSX.Element | ((form: FormRef<Values>) => JSX.Element);
}

const RefContext = /* @__PURE__ */ createContext<FormRef>();

/** A submit that is over sooner than this shows no spinner, which would only flash. In milliseconds. */
const BUSY_DELAY = 200;

/** Collects the values of the controls inside it by their names, checks them, and submits them. */
export function Form<Values = FormValues>(props: FormProps<Values>): JSX.Element {
  const { theme, guard } = useComponent("Form");
  const word = useWords(FORM_WORDS);
  const { form, registry, notice, dismiss, forgetChanges } = createFormState(props);
  const [isSlow, setSlow] = createSignal(false);
  const [self, setSelf] = createResponderRef();
  createTimer(
    () => setSlow(true),
    // A submit may ask a question or show its own progress, which the spinner must not cover.
    () => (form.submitting && self().layer.focused ? BUSY_DELAY : setSlow(false)),
  );
  untrack(() => typeof props.ref === "function" && props.ref(form));

  confirmLeaving(props, form, () => {
    // The user has given up the submit too, so an error that waits behind the question no longer matters.
    dismiss();
    forgetChanges();
  });

  function content(): JSX.Element {
    const given = props.children;
    return typeof given === "function" && given.length > 0
      ? untrack(() => given(form))
      : (given as JSX.Element);
  }

  const [, frame] = splitProps(props, ["ref"]);
  return (
    <Responder
      component="Form"
      role="form"
      aria={{ busy: form.submitting || undefined }}
      gap={theme().sizes.space}
      rest={frame}
      ref={setSelf}
    >
      <RefContext.Provider value={form as FormRef}>
        <FormContext.Provider value={registry}>
          <SubmitContext.Provider value={form.submit}>{content()}</SubmitContext.Provider>
        </FormContext.Provider>
      </RefContext.Provider>
      <Show when={isSlow()}>
        <Layer
          passive
          component="Form"
          anchor="center"
          alignSelf="center"
          padding={theme().sizes.space * 1.5}
          radius={theme().sizes.radius * 1.5}
          background="surface"
          borderColor="outline"
          borderWidth={1}
        >
          <Spinner label={word("formBusy")} />
        </Layer>
      </Show>
      <Show when={notice() !== undefined}>
        <ErrorNotice
          message={notice() || word("formFailed")}
          label={word("formFailed")}
          inFront={self().layer.focused}
          onClose={dismiss}
          onMissed={(message) => notice() !== undefined && guard(() => Promise.reject(new Error(message)))}
        />
      </Show>
    </Responder>
  );
}

/** Returns the `FormRef` of the enclosing Form. It throws outside a Form. */
export function useForm<Values = FormValues>(): FormRef<Values> {
  const form = useContext(RefContext);
  if (!form) throw new Error("useForm() is outside a <Form>. Call it in a component that one renders.");
  return form as FormRef<Values>;
}
