import { Show, untrack } from "solid-js";
import {
  Button,
  Checkbox,
  Editbox,
  Form,
  Label,
  Softkey,
  TitleWindow,
  useDialogs,
  useNavigator,
  useTheme,
} from "solid-responder";
import type { Login } from "../sync/account.js";
import { isExposed, readAddress } from "../sync/address.js";
import type { Syncer } from "./syncer.js";

function Caution(props: { children: string }) {
  const theme = useTheme();
  return (
    <Label fontSize={theme().sizes.smallFont} color={theme().colors.warning}>
      {props.children}
    </Label>
  );
}

function checkAddress(address: string): { url?: URL; fault?: string } {
  try {
    return { url: readAddress(address) };
  } catch (error) {
    return { fault: (error as Error).message };
  }
}

function exposesPassword(address = ""): boolean {
  const { url } = checkAddress(address);
  return url !== undefined && isExposed(url);
}

export function AccountWindow(props: { syncer: Syncer }) {
  const navigator = useNavigator();
  const dialogs = useDialogs();
  const initial = untrack(() => props.syncer.login());

  /** The sync has its own dialog, and outlives this page. Until the login is kept, leaving asks first. */
  function connect(values: Login): boolean {
    const login = { ...values, address: values.address.trim(), user: values.user.trim() };
    props.syncer.connect(login, navigator.finish);
    return props.syncer.isAccount(login);
  }

  async function forget(): Promise<void> {
    const question = "Your events stay, here and on the server.";
    if (!(await dialogs.confirm(question, { title: "Forget account?", ok: "Forget", icon: "warning" })))
      return;
    props.syncer.forget();
    navigator.finish();
  }

  return (
    <TitleWindow title="Account">
      <Form onSubmit={connect}>
        {(form) => (
          <>
            <Editbox
              name="address"
              label="CalDAV server"
              type="url"
              placeholder="dav.example.org"
              defaultValue={initial.address}
              validate={(address) => checkAddress(address).fault}
            />
            <Show when={exposesPassword(form.values.address)}>
              <Caution>Without https, others on the network can read your password.</Caution>
            </Show>
            <Editbox name="user" label="User name" type="email" defaultValue={initial.user} />
            <Editbox name="password" label="Password" type="password" defaultValue={initial.password} />
            {/* Above the box, since what is below the focus may be out of sight. */}
            <Show when={form.values.remember}>
              <Caution>Saved unencrypted.</Caution>
            </Show>
            <Checkbox name="remember" defaultChecked={initial.remember}>
              Save password
            </Checkbox>
            <Softkey slot="options" type="submit">
              Connect
            </Softkey>
          </>
        )}
      </Form>
      <Show when={props.syncer.hasAccount()}>
        <Button onPress={forget}>Forget account</Button>
      </Show>
    </TitleWindow>
  );
}
