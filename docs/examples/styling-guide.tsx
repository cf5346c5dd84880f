import { createSignal, For } from "solid-js";
import { Button, Column, Label, Row, TitleWindow } from "solid-responder";

export default function Wallet() {
  const [balance, setBalance] = createSignal(120);
  return (
    <TitleWindow title="Wallet">
      <Column
        margin={4}
        padding={14}
        background={{ gradient: ["#5b21b6", "#be185d"], angle: 120 }}
        color="#ffffff"
        radius={{ topStart: 20, topEnd: 6, bottomEnd: 20, bottomStart: 6 }}
        shadow={4}
      >
        <Label opacity={0.85}>Balance</Label>
        <Label role="status" fontSize={30} bold>
          ${balance()}
        </Label>
      </Column>
      <Row wrap gap={12} padding={8} justify="center">
        <For each={[5, 10, 20, 50]}>
          {(amount) => (
            <Button
              width="45%"
              focusedStyle={{ scale: 1.08, shadow: 3 }}
              pressedStyle={{ scale: 1, offsetY: 1 }}
              onPress={() => setBalance(balance() + amount)}
            >
              Add ${amount}
            </Button>
          )}
        </For>
      </Row>
    </TitleWindow>
  );
}
