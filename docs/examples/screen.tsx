import { createSignal } from "solid-js";
import { Label, TitleWindow, useApplication } from "solid-responder";

export default function ScreenInfo() {
  const application = useApplication();
  const [key, setKey] = createSignal("none");
  return (
    <TitleWindow
      title="This screen"
      align="center"
      justify="center"
      onKey={(event) => void setKey(event.key)}
    >
      <Label fontSize={32} bold>
        {application.width} × {application.height}
      </Label>
      <Label role="status">Last key: {key()}</Label>
    </TitleWindow>
  );
}
