import {
  Checkbox,
  Combobox,
  DateField,
  Editbox,
  Form,
  PinField,
  RadioButton,
  RadioGroup,
  Slider,
  Softkey,
  Switch,
  TimeField,
  TitleWindow,
  useDialogs,
} from "solid-responder";

export default function Membership() {
  const dialogs = useDialogs();
  return (
    <TitleWindow title="Join the library">
      <Form<{ name: string }>
        label="Membership"
        onSubmit={({ name }) => void dialogs.alert(`Welcome, ${name}`)}
      >
        <Editbox name="name" label="Name" required />
        <DateField name="born" label="Date of birth" max={new Date()} required />
        <Editbox name="phone" label="Phone" type="tel" required="We need a number to call" />
        <Editbox
          name="email"
          label="Email"
          type="email"
          validate={(email) => email !== "" && !email.includes("@") && "Enter an address with @"}
        />
        <Editbox name="street" label="Street" required />
        <Combobox name="branch" label="Branch" options={["Harbour", "Market", "Station"]} required />
        <Editbox
          name="children"
          label="Children"
          type="number"
          validate={(count = 0) => !(Number.isInteger(count) && count >= 0) && "Enter a whole number"}
        />
        <RadioGroup name="card" label="Card" defaultValue="basic">
          <RadioButton value="basic">Basic</RadioButton>
          <RadioButton value="family">Family</RadioButton>
        </RadioGroup>
        <Slider name="weeks" label="Weeks per loan" min={1} max={6} defaultValue={3} />
        <Switch name="remind">Remind me</Switch>
        <TimeField
          name="remindAt"
          label="Reminder time"
          validate={(time, values) => values["remind"] === true && !time && "Choose a time"}
        />
        <PinField name="pin" label="PIN" secret required />
        <PinField
          name="pinAgain"
          label="PIN again"
          secret
          validate={(pin, values) => pin !== values["pin"] && "The PINs differ"}
        />
        <Editbox name="notes" label="Notes" multiline maxLength={200} />
        <Checkbox name="agreed" required="Agree to the rules to join">
          I agree to the rules
        </Checkbox>
        <Softkey slot="options" type="submit">
          Join
        </Softkey>
      </Form>
    </TitleWindow>
  );
}
