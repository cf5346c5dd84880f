import { Show } from "solid-js";
import {
  Button,
  createControlled,
  createField,
  Form,
  Label,
  Responder,
  TitleWindow,
  useDialogs,
  type ControlProps,
  type FieldProps,
  type ValueProps,
} from "solid-responder";

function Rating(props: ControlProps & ValueProps<number> & FieldProps<number>) {
  const state = createControlled(props, 0);
  const [stars] = state;
  const field = createField(props, { state, isEmpty: () => stars() === 0 });
  const step = (by: number) => () => {
    field.change(Math.max(0, Math.min(5, stars() + by)));
    return true;
  };
  return (
    <Responder
      component="Rating"
      focusable
      role="spinbutton"
      aria={{ ...field.aria(), valuenow: stars() }}
      padding={8}
      radius={6}
      focusedStyle={{ background: "accent", color: "onAccent" }}
      rest={props}
      ref={field.ref}
      keys={{ left: step(-1), right: step(1) }}
    >
      <Label>
        {props.label}: {stars()} of 5
      </Label>
      <Show when={field.error()}>
        <Label color="danger" focusedStyle={{ color: "onAccent" }}>
          {field.error()}
        </Label>
      </Show>
    </Responder>
  );
}

export default function Review() {
  const dialogs = useDialogs();
  return (
    <TitleWindow title="Your review">
      <Form<{ stars: number }>
        label="Review"
        onSubmit={({ stars }) => void dialogs.alert(`You gave it ${stars} of 5`)}
      >
        <Rating name="stars" label="Stars" required="Press right to add stars" />
        <Button type="submit">Send</Button>
      </Form>
    </TitleWindow>
  );
}
