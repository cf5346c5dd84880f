import { createSignal, untrack, type JSX } from "solid-js";
import {
  checkOptions,
  createResponderRef,
  useDetachedLayers,
  useLocale,
  useWords,
} from "../../../src/index.js";
import { FormContext } from "../../behaviours/form-context.js";
import { ButtonBar } from "../dialogs/button-bar.js";
import { TitleDialog } from "../dialogs/dialogs.js";
import { MessageDialog } from "../dialogs/message-dialog.js";
import { MultiDialog } from "../dialogs/multi-dialog.js";
import { isDanger, type DialogIcon } from "../dialogs/status-icon.js";
import { DIALOG_WORDS } from "../dialogs/words.js";
import { Editbox, type EditboxProps } from "../../forms/editbox/index.js";
import { numberErrorOf } from "../../forms/editbox/numbers.js";
import { EDITBOX_WORDS } from "../../forms/editbox/words.js";

export interface AlertOptions {
  /** The dialog's title, shown above the message. Default: none. */
  title?: string;
  /** An icon to show above the message: "info", "question", "success", "warning", "error", or any `IconSource`. Default: none. */
  icon?: DialogIcon;
  /** The label of the OK button. Default: "OK". */
  ok?: string;
}

export interface ConfirmOptions extends AlertOptions {
  /** The label of the Cancel button. Default: "Cancel". */
  cancel?: string;
}

export interface PromptOptions
  extends
    Omit<ConfirmOptions, "icon">,
    Pick<EditboxProps, "defaultValue" | "type" | "placeholder" | "maxLength"> {}

export interface Dialogs {
  /** Shows a message, and resolves when the user closes it. */
  alert: (message: string, options?: AlertOptions) => Promise<void>;
  /** Asks a question. Resolves to true for OK, and to false for Cancel or clear. With a warning or error icon, focus starts on Cancel. */
  confirm: (message: string, options?: ConfirmOptions) => Promise<boolean>;
  /** Asks for text. Resolves to the text, or to `undefined` if the user cancels. */
  prompt: (message: string, options?: PromptOptions) => Promise<string | undefined>;
}

function Prompt(props: {
  message: string;
  options: PromptOptions;
  answer: (text?: string) => void;
}): JSX.Element {
  const word = useWords({ ...DIALOG_WORDS, ...EDITBOX_WORDS });
  const locale = useLocale();
  const [field, setField] = createResponderRef();
  const [refused, setRefused] = createSignal<string>();
  const [text, setText] = createSignal(untrack(() => props.options.defaultValue) ?? "");
  const numberError = () =>
    props.options.type === "number" ? numberErrorOf(text(), locale().lang, word) : undefined;

  function submit(): void {
    if (!numberError()) return props.answer(text());
    setRefused(text());
    field().focus();
  }

  return (
    <TitleDialog
      title={props.options.title}
      label={props.options.title ?? props.message}
      onClose={() => props.answer()}
    >
      <Editbox
        ref={setField}
        label={props.message}
        error={refused() === text() ? numberError() : undefined}
        type={props.options.type}
        placeholder={props.options.placeholder}
        maxLength={props.options.maxLength}
        value={text()}
        onChange={setText}
        onSubmit={submit}
      />
      <ButtonBar
        inset={0}
        labels={[props.options.ok ?? word("ok"), props.options.cancel ?? word("cancel")]}
        onPress={(index) => (index === 0 ? submit() : props.answer())}
      />
    </TitleDialog>
  );
}

/**
 * Returns `alert`, `confirm` and `prompt`, which show a dialog and resolve to the answer. A dialog stays open even
 * if the calling component unmounts.
 */
export function useDialogs(): Dialogs {
  const show = useDetachedLayers();
  const word = useWords(DIALOG_WORDS);
  const ask = <Answer,>(render: (answer: (value: Answer) => void) => JSX.Element) =>
    new Promise<Answer>((resolve) =>
      show((close) =>
        render((value) => {
          resolve(value);
          close();
        }),
      ),
    );
  return {
    alert(message, options = {}) {
      checkOptions("alert()", options, "title icon ok");
      const { title, icon, ok } = options;
      return ask<undefined>((answer) => (
        <MessageDialog title={title} icon={icon} button={ok} onClose={() => answer(undefined)}>
          {message}
        </MessageDialog>
      ));
    },
    confirm(message, options = {}) {
      checkOptions("confirm()", options, "title icon ok cancel");
      const { title, icon, ok, cancel } = options;
      return ask<boolean>((answer) => (
        <MultiDialog
          title={title}
          icon={icon}
          buttons={[ok ?? word("ok"), cancel ?? word("cancel")]}
          defaultButton={isDanger(icon) ? 1 : 0}
          onSelect={(index) => answer(index === 0)}
          onClose={() => answer(false)}
        >
          {message}
        </MultiDialog>
      ));
    },
    prompt(message, options = {}) {
      checkOptions("prompt()", options, "title ok cancel defaultValue type placeholder maxLength");
      return ask<string | undefined>((answer) => (
        // The prompt's field must not join a Form around the caller.
        <FormContext.Provider value={undefined}>
          <Prompt message={message} options={options} answer={answer} />
        </FormContext.Provider>
      ));
    },
  };
}
