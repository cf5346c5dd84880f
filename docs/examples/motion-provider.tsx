import { For } from "solid-js";
import {
  Button,
  MenuItem,
  MotionProvider,
  Navigator,
  TextMenu,
  TitleWindow,
  useDialogs,
  useNavigator,
} from "solid-responder";

const CITIES = ["Accra", "Cairo", "Dhaka", "Hanoi", "Jakarta", "Lagos", "Lima", "Manila", "Nairobi", "Pune"];

function City(props: { name: string }) {
  const dialogs = useDialogs();
  return (
    <TitleWindow title={props.name}>
      <Button onPress={() => dialogs.alert(`It is sunny in ${props.name}.`)}>Weather</Button>
    </TitleWindow>
  );
}

function Cities() {
  const navigator = useNavigator();
  return (
    <TitleWindow title="Cities">
      <TextMenu label="Cities">
        <For each={CITIES}>
          {(name) => <MenuItem onSelect={() => navigator.push(() => <City name={name} />)}>{name}</MenuItem>}
        </For>
      </TextMenu>
    </TitleWindow>
  );
}

export default function Travel() {
  return (
    <MotionProvider>
      <Navigator>
        <Cities />
      </Navigator>
    </MotionProvider>
  );
}
