import { createMemo, createSignal } from "solid-js";
import {
  Button,
  createTheme,
  RadioButton,
  RadioGroup,
  Switch,
  ThemeProvider,
  TitleWindow,
} from "solid-responder";

export default function Brands() {
  const [accent, setAccent] = createSignal("#0b7a4b");
  const [dark, setDark] = createSignal(false);
  const theme = createMemo(() =>
    createTheme({ accent: accent(), dark: dark(), components: { Button: { radius: 20 } } }),
  );
  return (
    <ThemeProvider theme={theme()}>
      <TitleWindow title="Brand">
        <RadioGroup label="Accent" value={accent()} onChange={setAccent}>
          <RadioButton value="#0b7a4b">Green</RadioButton>
          <RadioButton value="#ffcc00">Yellow</RadioButton>
          <RadioButton value="#d6246e">Pink</RadioButton>
        </RadioGroup>
        <Switch checked={dark()} onChange={setDark}>
          Dark mode
        </Switch>
        <Button onPress={() => setAccent("#0b7a4b")}>Reset</Button>
      </TitleWindow>
    </ThemeProvider>
  );
}
