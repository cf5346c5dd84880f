// Only type-checked. An expected error that does not come is itself an error.
import { Handler, Responder, type ResponderRef } from "solid-responder";

declare module "solid-responder" {
  interface EventMap {
    score: { points: number };
  }
}

export const Right = () => (
  <Responder onRender={({ graphics }) => graphics.rect(0, 0, 1, 1, { fill: "red" })}>
    <Handler events="score" onEvent={(e) => e.points} />
    <Handler events="key" onEvent={(e) => e.repeat} />
  </Responder>
);

export const Wrong = () => (
  <>
    {/* @ts-expect-error A score has no key. */}
    <Handler events="score" onEvent={(e) => e.key} />
    {/* @ts-expect-error Nobody declared this event. */}
    <Handler events="goal" onEvent={() => true} />
    {/* @ts-expect-error A coordinate is a number. */}
    <Responder onRender={({ graphics }) => graphics.rect("0", 0, 1, 1, { fill: "red" })} />
  </>
);

export function send(ref: ResponderRef) {
  ref.distribute({ type: "score", points: 1 });
  // @ts-expect-error Points are a number.
  ref.distribute({ type: "score", points: "one" });
  // @ts-expect-error A score needs its points.
  ref.distribute({ type: "score" });
}
