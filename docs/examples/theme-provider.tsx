import { createSignal } from "solid-js";
import {
  classicTheme,
  darkTheme,
  highContrastTheme,
  lightTheme,
  RadioButton,
  RadioGroup,
  Switch,
  ThemeProvider,
  TitleWindow,
} from "solid-responder";

export default function Display() {
  const [theme, setTheme] = createSignal(darkTheme);
  const [large, setLarge] = createSignal(false);
  return (
    <ThemeProvider theme={theme()} largeText={large()}>
      <TitleWindow title="Display">
        <RadioGroup label="Theme" value={theme()} onChange={setTheme}>
          <RadioButton value={lightTheme}>Light</RadioButton>
          <RadioButton value={darkTheme}>Dark</RadioButton>
          <RadioButton value={highContrastTheme}>High contrast</RadioButton>
          <RadioButton value={classicTheme}>Classic</RadioButton>
        </RadioGroup>
        <Switch checked={large()} onChange={setLarge}>
          Large text
        </Switch>
      </TitleWindow>
    </ThemeProvider>
  );
}
