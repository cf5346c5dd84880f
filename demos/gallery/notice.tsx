import { createSignal, Show } from "solid-js";
import { Toast } from "solid-responder";

/** A toast that answers a choice which has nothing behind it here. */
export function createNotice() {
  const [notice, setNotice] = createSignal<{ text: string }>();
  return {
    show: (text: string) => void setNotice({ text }),
    Toast: () => (
      <Show when={notice()} keyed>
        {({ text }) => <Toast onClose={() => setNotice()}>{text}</Toast>}
      </Show>
    ),
  };
}
