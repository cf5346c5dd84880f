import regular from "@fontsource/noto-sans/files/noto-sans-latin-900-normal.woff2";
import { createSignal } from "solid-js";
import {
  Application,
  createResponderRef,
  createTheme,
  Label,
  loadFont,
  ThemeProvider,
} from "solid-responder";

void loadFont("Heavy 2", { regular });

export default function Font() {
  const [font, setFont] = createSignal("Heavy 2");
  const [label, setLabel] = createResponderRef();
  return (
    <Application
      onStart={({ args }) => void setFont(args.font ?? font())}
      onStop={() => console.log(label().bounds.width)}
    >
      <ThemeProvider theme={createTheme({ font: font() })}>
        <Label ref={setLabel} alignSelf="start">
          illicit little lilies
        </Label>
      </ThemeProvider>
    </Application>
  );
}
