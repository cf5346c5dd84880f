import { createSignal } from "solid-js";
import { Button, Label, TitleWindow } from "solid-responder";

const PLUS = "M11 5h2v6h6v2h-6v6h-2v-6H5v-2h6z";

export default function Water() {
  const [glasses, setGlasses] = createSignal(3);
  return (
    <TitleWindow title="Water" justify="center">
      <Label role="status" fontSize={40} bold textAlign="center">
        {glasses()} of 8
      </Label>
      <Button icon={PLUS} onPress={() => setGlasses(glasses() + 1)}>
        Add a glass
      </Button>
      <Button disabled={glasses() === 0} onPress={() => setGlasses(0)}>
        Start again
      </Button>
    </TitleWindow>
  );
}
