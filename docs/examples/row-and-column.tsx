import { createSignal } from "solid-js";
import { Button, Column, Label, Row, TitleWindow, useTheme } from "solid-responder";

export default function Basket() {
  const theme = useTheme();
  const [count, setCount] = createSignal(2);
  return (
    <TitleWindow title="Basket">
      <Row align="center" padding={10} radius={8} background={theme().colors.control}>
        <Column grow>
          <Label bold>Mangoes</Label>
          <Label color={theme().colors.mutedText}>{count()} at $3 each</Label>
        </Column>
        <Label role="status" fontSize={24} bold>
          ${count() * 3}
        </Label>
      </Row>
      <Row gap={8}>
        <Button grow onPress={() => setCount(count() + 1)}>
          More
        </Button>
        <Button grow disabled={count() === 0} onPress={() => setCount(count() - 1)}>
          Fewer
        </Button>
      </Row>
    </TitleWindow>
  );
}
