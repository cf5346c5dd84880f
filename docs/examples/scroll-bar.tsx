import { createSignal } from "solid-js";
import { Column, Label, Row, ScrollBar, TitleWindow } from "solid-responder";

const STEPS = ["Boil the water.", "Add tea and ginger.", "Pour in the milk.", "Strain and serve."];

export default function Recipe() {
  const [step, setStep] = createSignal(0);
  function turn(by: number) {
    setStep(Math.min(STEPS.length - 1, Math.max(0, step() + by)));
    return true;
  }
  return (
    <TitleWindow title="Ginger tea">
      <Row grow gap={8}>
        <Column
          grow
          focusable
          role="group"
          label="Step"
          justify="center"
          textAlign="center"
          keys={{ up: () => turn(-1), down: () => turn(1) }}
        >
          <Label fontSize={56} bold>
            {step() + 1}
          </Label>
          <Label>{STEPS[step()]}</Label>
        </Column>
        <ScrollBar label="Steps" offset={step()} viewport={1} extent={STEPS.length} />
      </Row>
    </TitleWindow>
  );
}
