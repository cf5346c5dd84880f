import { createSignal } from "solid-js";
import { Button, Label, ListBox, Navigator, TitleWindow, useNavigator } from "solid-responder";

const routes = { dish: Dish, portions: Portions };

function Dishes() {
  const navigator = useNavigator<typeof routes>();
  return (
    <TitleWindow title="Recipes">
      <ListBox
        label="Dishes"
        items={["Dal", "Jollof rice", "Pho"]}
        onSelect={(name) => navigator.push("dish", { name })}
      />
    </TitleWindow>
  );
}

function Dish(props: { name: string }) {
  const navigator = useNavigator<typeof routes>();
  const [portions, setPortions] = createSignal(2);
  async function choose() {
    const chosen = await navigator.pushForResult<number>("portions");
    if (chosen !== undefined) setPortions(chosen);
  }
  return (
    <TitleWindow title={props.name}>
      <Label>Serves {portions()}</Label>
      <Button onPress={choose}>Change</Button>
    </TitleWindow>
  );
}

function Portions() {
  const navigator = useNavigator();
  return (
    <TitleWindow title="Portions">
      <ListBox label="Portions" items={[1, 2, 4, 8]} onSelect={(count) => navigator.finish(count)} />
    </TitleWindow>
  );
}

export default function Recipes() {
  return (
    <Navigator
      routes={routes}
      persist="recipes"
      onLaunch={({ dish }, navigator) => dish && navigator.push("dish", { name: dish })}
    >
      <Dishes />
    </Navigator>
  );
}
