import { createSignal, onCleanup, Show } from "solid-js";
import { ProgressBar, TitleDialog, useDialogs, useNavigator } from "solid-responder";
import { useMail } from "../context.js";
import { failedWith, type Destination } from "../protocol.js";
import type { Protocol } from "../store/settings.js";
import { adviceFor, NO_GATEWAY, SETUP_FAILURES } from "../transfer/advice.js";
import type { Gateway } from "../transfer/gateway-client.js";
import { Setup } from "./setup.js";

interface Connection {
  readonly gateway: Gateway;
  readonly server: Destination;
  readonly signal: AbortSignal;
  readonly onProgress: (done: number, total: number) => void;
}

const WORDS = {
  pop3: { title: "Receiving", waiting: "Checking for mail", failed: "Not received" },
  smtp: { title: "Sending", waiting: "Waiting for the server", failed: "Kept as a draft" },
};

/** What sending and receiving share: the checks before, the dialog meanwhile, and the advice after a failure. */
export function createTransfer(protocol: Protocol) {
  const { gateway, settings } = useMail();
  const dialogs = useDialogs();
  const navigator = useNavigator();
  const words = WORDS[protocol];
  const [running, setRunning] = createSignal<AbortController>();
  const [progress, setProgress] = createSignal<{ done: number; total: number }>();
  const cancel = () => running()?.abort();
  onCleanup(cancel);

  async function offerSetup(text: string, title: string): Promise<void> {
    if (await dialogs.confirm(text, { title, ok: "Setup", cancel: "Close" })) navigator.push(() => <Setup />);
  }

  async function hasPassword(): Promise<boolean> {
    const server = settings.destination(protocol);
    if (server === "built-in" || !server.user) return true;
    if (server.password && !settings.isRefused(server)) return true;
    const typed = await dialogs.prompt(`Password for ${server.host}`, {
      title: server.password ? "Sign in again" : "Sign in",
      type: "password",
      // A server may refuse the right password for a while.
      placeholder: server.password ? "Same as before" : undefined,
    });
    const password = typed === "" ? server.password : typed;
    if (password) settings.setPassword(password);
    return Boolean(password);
  }

  return {
    /** Runs a transfer. If it cannot start, the user is told why and this resolves to undefined. */
    async run<Result>(work: (connection: Connection) => Promise<Result>): Promise<Result | undefined> {
      const missing = settings.missingSetting(protocol);
      if (!gateway) await dialogs.alert(NO_GATEWAY, { title: "No gateway" });
      else if (missing) await offerSetup(`First give ${missing}.`, "Setup needed");
      if (!gateway || missing || !(await hasPassword()) || running()) return undefined;
      const controller = new AbortController();
      setProgress();
      setRunning(controller);
      try {
        return await work({
          gateway,
          server: settings.destination(protocol),
          signal: controller.signal,
          onProgress: (done, total) => void setProgress({ done, total }),
        });
      } finally {
        setRunning();
      }
    },

    explain(error: unknown, more: readonly string[] = [], title = words.failed): Promise<void> {
      const server = settings.destination(protocol);
      if (failedWith(error, "login")) settings.refuse(server);
      const text = [adviceFor(error, server, protocol), ...more].join("\n");
      const isSetupFault = !settings.values.builtIn && failedWith(error, ...SETUP_FAILURES);
      return isSetupFault ? offerSetup(text, title) : dialogs.alert(text, { title });
    },

    Dialog: () => (
      <Show when={running()}>
        <TitleDialog title={words.title} onClose={cancel}>
          <Show when={progress()} fallback={<ProgressBar label={words.waiting} />}>
            {(at) => (
              <ProgressBar
                label={`Message ${at().done + 1} of ${at().total}`}
                value={at().done}
                max={at().total}
              />
            )}
          </Show>
        </TitleDialog>
      </Show>
    ),
  };
}
