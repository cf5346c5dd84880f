import { Button, Editbox, Form, TitleWindow, useDialogs, type FormRef } from "solid-responder";

interface Account {
  user: string;
  email: string;
}

/** Stands in for a server, which returns what it finds wrong. */
const register = ({ user }: Account) =>
  Promise.resolve(user.toLowerCase() === "admin" ? { user: "That name is taken" } : undefined);

export default function SignUp() {
  const dialogs = useDialogs();

  async function signUp(account: Account, form: FormRef<Account>) {
    const errors = await register(account);
    if (errors) form.setErrors(errors);
    else void dialogs.alert(`Welcome, ${account.user}`);
  }

  return (
    <TitleWindow title="Sign up">
      <Form label="Sign up" onSubmit={signUp}>
        <Editbox name="user" label="User name" required />
        <Editbox
          name="email"
          label="Email"
          type="email"
          validate={(email) => !email.includes("@") && "Enter an address with @"}
        />
        <Button type="submit">Sign up</Button>
      </Form>
    </TitleWindow>
  );
}
