import { createSignal } from "solid-js";
import { Button, createTween, Label, Responder, TitleWindow, type Graphics } from "solid-responder";

export default function Water() {
  const [glasses, setGlasses] = createSignal(2);
  const angle = createTween(() => glasses() * 45, { duration: 300 });
  const color = createTween(() => (glasses() < 8 ? "accent" : "success"));

  function drawRing(graphics: Graphics) {
    graphics.arc(0, 0, 150, 0, 360, { stroke: "control", lineWidth: 14 });
    graphics.arc(0, 0, 150, 0, angle(), { stroke: color(), lineWidth: 14 });
  }

  return (
    <TitleWindow title="Water">
      <Responder
        width={150}
        height={150}
        margin={12}
        alignSelf="center"
        justify="center"
        onRender={({ graphics }) => drawRing(graphics)}
      >
        <Label role="status" fontSize={24} textAlign="center" bold>
          {glasses()} of 8
        </Label>
      </Responder>
      <Button onPress={() => setGlasses((glasses() + 1) % 9)}>Add a glass</Button>
    </TitleWindow>
  );
}
