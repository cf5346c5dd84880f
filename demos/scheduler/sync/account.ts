import { createConfig } from "solid-responder";

export interface Login {
  readonly address: string;
  readonly user: string;
  readonly password: string;
  readonly remember: boolean;
}

const DEFAULTS = { address: "", user: "", password: "", remember: false, calendar: "" };

/** The server to sync with. Unless the user asks for more, the password lasts only as long as the applet runs. */
export function createAccount(onError: (error: Error) => void) {
  const [stored, config] = createConfig({ name: "account", defaults: DEFAULTS, onError });
  const server = () => JSON.stringify([stored.address, stored.user]);
  /**
   * The typed password is kept with its server, so that it is never sent to a server that another tab has set since.
   */
  let typed = { server: "", password: "" };
  const password = () => (typed.server === server() ? typed.password : stored.password);

  function setLogin({ address, user, password: given, remember }: Login): void {
    const calendar = address === stored.address && user === stored.user ? stored.calendar : "";
    config.set({ address, user, password: remember ? given : "", remember, calendar });
    typed = { server: JSON.stringify([address, user]), password: given };
  }

  /** Sets only the password, because another tab may have changed the account while it was typed. */
  function setPassword({ address, user }: Login, given: string): void {
    typed = { server: JSON.stringify([address, user]), password: given };
    if (stored.remember && typed.server === server()) config.set({ password: given });
  }

  return {
    login: (): Login => ({
      address: stored.address,
      user: stored.user,
      password: password(),
      remember: stored.remember,
    }),
    setLogin,
    setPassword,
    /** The chosen calendar's URL, if there is one yet. */
    calendar: () => stored.calendar,
    setCalendar: (calendar: string) => config.set({ calendar }),
    forget(): void {
      typed = { server: "", password: "" };
      config.reset();
    },
  };
}
