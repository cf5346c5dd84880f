import { Responder, useApplication, type ResponderEvent } from "solid-responder";

const GREETING = "Hello World";
const HINT = "Press select to exit";

export function HelloWorld() {
  const application = useApplication();
  return (
    <Responder
      grow
      focusable
      role="button"
      label={`${GREETING}. ${HINT}.`}
      background="#14245a"
      onRender={drawSunrise}
      keys={{
        select(event) {
          // A key still held from starting the applet must not end it.
          if (!event.repeat) application.exit();
          return true;
        },
      }}
    />
  );
}

/** Every size follows from the screen's, so it suits any. */
function drawSunrise({ graphics, width, height }: ResponderEvent<"render">) {
  const unit = Math.min(width, height) / 16;
  const centre = width / 2;
  const horizon = height * 0.76;
  const disc = (y: number, radius: number, fill: string) =>
    graphics.ellipse(centre - radius, y - radius, 2 * radius, 2 * radius, { fill });
  const write = (text: string, y: number, fontSize: number, bold: boolean) =>
    graphics.text(text, centre, y, { fontSize, bold, color: "#ffffff", align: "center", baseline: "middle" });

  ["#22307a", "#453c94", "#94509c", "#ee7f72", "#ffd66b"].forEach((color, ring) =>
    disc(horizon, unit * (2.6 + 1.5 * (4 - ring) ** 1.25), color),
  );
  disc(horizon + 1.5 * width, 1.5 * width, "#0b6b62");
  write(GREETING, height * 0.24, Math.round(unit * 2.3), true);
  write(HINT, height * 0.9, Math.max(11, Math.round(unit)), false);
}
