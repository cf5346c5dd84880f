import {
  Button,
  createMemoryStorage,
  Editbox,
  Form,
  ListBox,
  Navigator,
  StorageProvider,
  TitleWindow,
  useNavigator,
} from "solid-responder";
import { note, paintNowAndThen, tapAll } from "./instruments.js";

function List(props) {
  const navigator = useNavigator();
  note("pages");
  return (
    <TitleWindow title={`List ${props.round}`}>
      <ListBox label="Rows" items={["One", "Two"]} onSelect={() => navigator.replace("item")} />
    </TitleWindow>
  );
}

function Item() {
  const navigator = useNavigator();
  note("pages");
  const edit = () => navigator.pushForResult(() => <Editor />).then(() => note("results"));
  return (
    <TitleWindow title="Item">
      <Button onPress={edit}>Edit</Button>
    </TitleWindow>
  );
}

function Editor() {
  const navigator = useNavigator();
  note("pages");
  return (
    <TitleWindow title="Editor">
      <Form onSubmit={navigator.finish}>
        <Button type="submit">Save</Button>
        <Editbox name="name" label="Name" />
      </Form>
    </TitleWindow>
  );
}

let round = 0;

function Home() {
  const navigator = useNavigator();
  return (
    <TitleWindow title="Home">
      <Button onPress={() => navigator.push("list", { round: round % 100 })}>Open</Button>
    </TitleWindow>
  );
}

const nextTask = () => scheduler.postTask(() => {});

/** Pushes a saved route, replaces it, pushes a page for its result, and goes back. */
export const routes = {
  App: () => (
    <StorageProvider storage={createMemoryStorage()}>
      <Navigator routes={{ list: List, item: Item }} persist="main">
        <Home />
      </Navigator>
    </StorageProvider>
  ),
  async round(index) {
    round = index;
    tapAll("Enter", "Enter", "Enter");
    await paintNowAndThen(index);
    tapAll("Enter");
    await nextTask();
    tapAll("Backspace");
    await nextTask();
  },
};
