import { createSignal } from "solid-js";
import { Label, Responder, TitleWindow, useTheme } from "solid-responder";

const STAR = "M12 2l3 6.5 7 .8-5.2 4.8 1.4 7-6.2-3.5-6.2 3.5 1.4-7L2 9.3l7-.8z";

export default function Rating() {
  const theme = useTheme();
  const [stars, setStars] = createSignal(3);
  function add(step: number) {
    setStars(Math.min(5, Math.max(1, stars() + step)));
    return true;
  }
  return (
    <TitleWindow title="Rate your ride" align="center" justify="center">
      <Responder
        focusable
        role="slider"
        label="Stars"
        aria={{ valuemin: 1, valuemax: 5, valuenow: stars() }}
        width={200}
        height={40}
        keys={{ left: () => add(-1), right: () => add(1) }}
        onRender={({ graphics }) => {
          const { accent, divider } = theme().colors;
          for (let star = 0; star < 5; star++) {
            graphics.path(STAR, star * 40, 0, 40, { fill: star < stars() ? accent : divider });
          }
        }}
      />
      <Label>Press left or right</Label>
    </TitleWindow>
  );
}
