import { createSignal, For, Show } from "solid-js";
import { Button, Label, Row, Softkey, TitleWindow } from "solid-responder";

const ALL = [1, 2, 3, 4, 5, 6, 7, 8, 9];

export default function Seats() {
  const [taken, setTaken] = createSignal<number[]>([]);
  return (
    <TitleWindow title="Seats">
      <Label>Take a seat, and watch where focus goes.</Label>
      <For each={[ALL.slice(0, 3), ALL.slice(3, 6), ALL.slice(6)]}>
        {(row) => (
          <Row gap={8}>
            <For each={row}>
              {(seat) => (
                <Button grow disabled={taken().includes(seat)} onPress={() => setTaken([...taken(), seat])}>
                  {seat}
                </Button>
              )}
            </For>
          </Row>
        )}
      </For>
      <Show when={taken().length > 0}>
        <Softkey slot="left" onPress={() => setTaken([])}>
          Reset
        </Softkey>
      </Show>
    </TitleWindow>
  );
}
