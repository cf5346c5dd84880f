import { createSignal, Show } from "solid-js";
import { ListBox, Softkey, TitleWindow, Toast } from "solid-responder";

export default function Shopping() {
  const [items, setItems] = createSignal(["Rice", "Lentils", "Onions", "Tea", "Soap", "Salt", "Matches"]);
  const [chosen, setChosen] = createSignal<string[]>([]);
  const [before, setBefore] = createSignal<string[]>();

  function remove() {
    setBefore(items());
    setItems(items().filter((item) => !chosen().includes(item)));
    setChosen([]);
  }

  return (
    <TitleWindow title="Shopping">
      <ListBox label="Items" items={items()} selection={chosen()} onSelectionChange={setChosen} />
      <Softkey slot="options" hidden={chosen().length === 0} onPress={remove}>
        Delete
      </Softkey>
      <Show when={before()} keyed>
        {(all) => (
          <Toast action="Undo" onAction={() => setItems(all)} onClose={() => setBefore()}>
            Deleted
          </Toast>
        )}
      </Show>
    </TitleWindow>
  );
}
