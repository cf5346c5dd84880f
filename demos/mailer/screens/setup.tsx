import { Show, untrack } from "solid-js";
import {
  Button,
  Combobox,
  Editbox,
  Form,
  Label,
  Switch,
  TitleWindow,
  useNavigator,
  useTheme,
  type EditboxProps,
} from "solid-responder";
import { useMail } from "../context.js";
import { BUILT_IN_ADDRESS, type Security } from "../protocol.js";
import {
  addressFault,
  hostFault,
  portFault,
  USUAL_PORTS,
  type Protocol,
  type ServerSettings,
} from "../store/settings.js";
import { DeleteSwitch } from "./delete-switch.js";
import { useConfirmDeletion } from "./deletion.js";
import { Note } from "./note.js";

const SECURITY_OPTIONS: { value: Security; label: string }[] = [
  { value: "tls", label: "TLS" },
  { value: "starttls", label: "STARTTLS" },
  { value: "none", label: "None" },
];

function Heading(props: { children: string }) {
  const theme = useTheme();
  return (
    <Label
      role="heading"
      aria={{ level: 2 }}
      bold
      margin={{ top: theme().sizes.space / 2 }}
      color={theme().colors.accent}
    >
      {props.children}
    </Label>
  );
}

/** A field that may be left empty. Wrong text from an earlier visit is marked at once. */
function CheckedField(props: EditboxProps & { faultOf: (text: string) => string | undefined }) {
  const stored = untrack(() => props.value);
  const check = (text?: string) => (text ? props.faultOf(text) : undefined);
  return <Editbox {...props} validate={check} error={props.value === stored ? check(stored) : undefined} />;
}

function ServerFields(props: { protocol: Protocol }) {
  const { values, config } = useMail().settings;
  const server = () => values[props.protocol];
  const name = () => props.protocol.toUpperCase();
  const change = (changes: Partial<ServerSettings>) =>
    config.set(props.protocol, { ...server(), ...changes });

  function secure(security: Security): void {
    const ports = USUAL_PORTS[props.protocol];
    change(server().port === ports[server().security] ? { security, port: ports[security] } : { security });
  }

  return (
    <>
      <CheckedField
        label={`${name()} server`}
        type="url"
        value={server().host}
        faultOf={hostFault}
        onChange={(host) => change({ host })}
      />
      <Combobox
        label={`${name()} security`}
        options={SECURITY_OPTIONS}
        value={server().security}
        onChange={secure}
      />
      <CheckedField
        label={`${name()} port`}
        type="tel"
        value={server().port}
        faultOf={portFault}
        onChange={(port) => change({ port })}
      />
    </>
  );
}

/** Every change is saved at once. */
export function Setup() {
  const { settings, showToast } = useMail();
  const { values, config } = settings;
  const navigator = useNavigator();
  const confirmDeletion = useConfirmDeletion();

  async function reset(): Promise<void> {
    if (!(await confirmDeletion("Reset settings?", "Reset", "The account and its servers will be deleted.")))
      return;
    navigator.finish();
    config.reset();
    showToast("Settings reset");
  }

  return (
    <TitleWindow title="Setup">
      <Show when={config.error}>
        {(error) => (
          <>
            <Note isProblem>{error().message}</Note>
            <Show when={error().kind !== "conflict"}>
              <Button onPress={reset}>Reset settings</Button>
            </Show>
          </>
        )}
      </Show>
      <Form confirmLeave={false}>
        <Switch checked={values.builtIn} onChange={(builtIn) => config.set({ builtIn })}>
          Built-in mailbox
        </Switch>
        <Show
          when={!values.builtIn}
          fallback={
            <Note>
              You are {BUILT_IN_ADDRESS}, and mail stays on this machine. Turn it off to name your own
              servers.
            </Note>
          }
        >
          <Heading>Account</Heading>
          <CheckedField
            label="Address"
            type="email"
            value={values.address}
            faultOf={addressFault}
            onChange={(address) => config.set({ address })}
          />
          <Editbox
            label="User name"
            type="email"
            value={values.user}
            onChange={(user) => config.set({ user })}
          />
          <Editbox
            label="Password"
            type="password"
            value={settings.password()}
            onChange={settings.setPassword}
          />
          <Switch checked={settings.remembers()} onChange={settings.setRemember}>
            Remember password
          </Switch>
          <Note>A remembered password is not encrypted.</Note>
          <Heading>Sending</Heading>
          <ServerFields protocol="smtp" />
          <Heading>Receiving</Heading>
          <ServerFields protocol="pop3" />
        </Show>
        <DeleteSwitch />
      </Form>
    </TitleWindow>
  );
}
