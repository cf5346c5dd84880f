import { Show, type JSX } from "solid-js";
import {
  Chart,
  Column,
  createConfig,
  Gauge,
  MenuItem,
  monochromeTheme,
  Navigator,
  PointerProvider,
  Responder,
  TextMenu,
  ThemeProvider,
  TitleWindow,
  Toast,
  useApplication,
  useNavigator,
  useTheme,
} from "solid-responder";
import { createSimulatedBoiler } from "./boiler.js";
import { BurnerPage, degrees, HistoryPage, SettingsPage, SharePage } from "./pages.js";

/** Screens this low are the ones of one bit. */
const LOWEST_IN_COLOUR = 100;

const ZONES = [{ from: 80, color: "danger", label: "Too hot" }];

/** The panel of a boiler that is only simulated, for a knob on 128×64 or a finger on 320×240. */
export function Dashboard() {
  const screen = useApplication();
  return (
    <ThemeProvider theme={screen.height < LOWEST_IN_COLOUR ? monochromeTheme : undefined}>
      <PointerProvider>
        <Navigator>
          <Home />
        </Navigator>
      </PointerProvider>
    </ThemeProvider>
  );
}

function Home() {
  const theme = useTheme();
  const screen = useApplication();
  const isWide = () => screen.width > screen.height;
  const navigator = useNavigator();
  const [settings, config] = createConfig({
    name: "dashboard",
    defaults: { name: "Boiler", target: 60, heating: true },
  });
  const boiler = createSimulatedBoiler(settings);
  const name = () => settings.name.trim() || "Boiler";
  const item = (label: string, page: () => JSX.Element) => (
    <MenuItem onSelect={() => navigator.push(page)}>{label}</MenuItem>
  );
  return (
    <TitleWindow title={`Simulated ${name()}`}>
      <Responder grow shrink direction={isWide() ? "row" : "column"} gap={theme().sizes.space}>
        <Column grow shrink width={isWide() ? 0 : undefined} gap={theme().sizes.space / 2}>
          <Gauge grow label="Water" value={boiler.temperature()} format={degrees} zones={ZONES} />
          <Show when={isWide() && !theme().compact}>
            <Chart
              label="Trend"
              hideLabel
              axes={false}
              height={theme().sizes.icon}
              points={60}
              format={degrees}
              data={boiler.readings().map((reading) => reading.temperature)}
            />
          </Show>
        </Column>
        <TextMenu label="Pages" grow={isWide()} shrink={0} width={isWide() ? 0 : undefined}>
          {item("History", () => (
            <HistoryPage boiler={boiler} />
          ))}
          {item("Burner", () => (
            <BurnerPage boiler={boiler} />
          ))}
          {item("Share", () => (
            <SharePage boiler={boiler} name={name()} />
          ))}
          {item("Settings", () => (
            <SettingsPage settings={settings} onChange={(change) => config.set(change)} />
          ))}
        </TextMenu>
      </Responder>
      <Show when={config.error}>
        <Toast>Settings not saved</Toast>
      </Show>
    </TitleWindow>
  );
}
