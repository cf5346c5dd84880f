import { createMemo, createSignal, Show, untrack } from "solid-js";
import {
  Button,
  Checkbox,
  createResponderRef,
  Editbox,
  Label,
  Softkey,
  TitleWindow,
  useDialogs,
  useTheme,
} from "solid-responder";
import type { Login } from "../sync/account.js";
import { isExposed, readAddress } from "../sync/address.js";
import { useClosePage } from "./close-page.js";
import type { Syncer } from "./syncer.js";

function Caution(props: { children: string }) {
  const theme = useTheme();
  return (
    <Label fontSize={theme().sizes.smallFont} color={theme().colors.warning}>
      {props.children}
    </Label>
  );
}

export function AccountWindow(props: { syncer: Syncer }) {
  const close = useClosePage();
  const dialogs = useDialogs();
  const [addressField, setAddressField] = createResponderRef();
  const [login, setLogin] = createSignal(untrack(() => props.syncer.login()));
  const [wasRefused, setRefused] = createSignal(false);
  const change = (part: Partial<Login>) => setLogin((old) => ({ ...old, ...part }));
  const address = createMemo((): { url?: URL; fault?: string } => {
    try {
      return { url: readAddress(login().address) };
    } catch (error) {
      return { fault: (error as Error).message };
    }
  });
  const exposesPassword = () => {
    const { url } = address();
    return url && isExposed(url);
  };

  function connect(): unknown {
    setRefused(true);
    if (address().fault) return addressField().focus();
    return props.syncer.connect(
      { ...login(), address: login().address.trim(), user: login().user.trim() },
      close,
    );
  }

  async function forget(): Promise<void> {
    const question = "Your events stay, here and on the server.";
    if (!(await dialogs.confirm(question, { title: "Forget account?", ok: "Forget", icon: "warning" })))
      return;
    props.syncer.forget();
    close();
  }

  return (
    <TitleWindow title="Account">
      <Editbox
        ref={setAddressField}
        label="CalDAV server"
        type="url"
        placeholder="dav.example.org"
        value={login().address}
        error={wasRefused() ? address().fault : undefined}
        onChange={(text) => change({ address: text })}
      />
      <Show when={exposesPassword()}>
        <Caution>Without https, others on the network can read your password.</Caution>
      </Show>
      <Editbox label="User name" type="email" value={login().user} onChange={(user) => change({ user })} />
      <Editbox
        label="Password"
        type="password"
        value={login().password}
        onChange={(password) => change({ password })}
      />
      {/* Above the box, since what is below the focus may be out of sight. */}
      <Show when={login().remember}>
        <Caution>Saved unencrypted.</Caution>
      </Show>
      <Checkbox checked={login().remember} onChange={(remember) => change({ remember })}>
        Save password
      </Checkbox>
      <Show when={props.syncer.hasAccount()}>
        <Button onPress={forget}>Forget account</Button>
      </Show>
      <Softkey slot="options" onPress={connect}>
        Connect
      </Softkey>
      <Softkey slot="back" onPress={close}>
        Back
      </Softkey>
    </TitleWindow>
  );
}
