import { untrack } from "solid-js";
import {
  Chart,
  Editbox,
  Label,
  QrCode,
  Responder,
  Slider,
  Switch,
  TitleWindow,
  useApplication,
  useTheme,
} from "solid-responder";
import { KEPT_SECONDS, type Boiler, type Thermostat } from "./boiler.js";

export interface Settings extends Thermostat {
  readonly name: string;
}

export const degrees = (value: number) => `${Math.round(value)}°`;

export function HistoryPage(props: { boiler: Boiler }) {
  const theme = useTheme();
  const each = (name: "temperature" | "target") => props.boiler.readings().map((reading) => reading[name]);
  return (
    <TitleWindow title="Simulated history">
      <Chart
        grow
        label="Last minute"
        hideLabel={theme().compact}
        points={60}
        format={degrees}
        series={[
          { label: "Water", data: each("temperature") },
          { label: "Target", data: each("target") },
        ]}
      />
    </TitleWindow>
  );
}

const MINUTES = Array.from({ length: KEPT_SECONDS / 60 }, (_, minute) => minute);

export function BurnerPage(props: { boiler: Boiler }) {
  const percentOn = (minute: number) =>
    props.boiler
      .readings()
      .slice(minute * 60, (minute + 1) * 60)
      .filter((reading) => reading.burning).length / 0.6;
  return (
    <TitleWindow title="Simulated burner">
      <Chart
        grow
        type="bar"
        label="Time on, by minute"
        data={MINUTES.map(percentOn)}
        labels={MINUTES.map((minute) => `-${MINUTES.length - minute}m`)}
        max={100}
        format={(percent) => `${Math.round(percent)}%`}
      />
    </TitleWindow>
  );
}

export function SharePage(props: { boiler: Boiler; name: string }) {
  const theme = useTheme();
  const screen = useApplication();
  const isWide = () => screen.width > screen.height;
  // A code that changed every second would be hard to scan.
  const report = untrack(() => `${props.name}: ${degrees(props.boiler.temperature() ?? 0)}C (simulated)`);
  return (
    <TitleWindow title="Share">
      <Responder grow shrink direction={isWide() ? "row" : "column"} gap={theme().sizes.space}>
        <QrCode shrink={isWide() ? 0 : 1} label="The reading" value={report} />
        <Label grow={isWide()} shrink justify="center" textAlign="center">
          {report}
        </Label>
      </Responder>
    </TitleWindow>
  );
}

export function SettingsPage(props: { settings: Settings; onChange: (change: Partial<Settings>) => void }) {
  const theme = useTheme();
  return (
    <TitleWindow title="Settings" gap={0} padding={theme().monochrome ? { horizontal: 4 } : undefined}>
      <Slider
        label="Target"
        min={30}
        max={90}
        step={5}
        format={degrees}
        value={props.settings.target}
        onChange={(target) => props.onChange({ target })}
      />
      <Switch
        label="Heating"
        checked={props.settings.heating}
        onChange={(heating) => props.onChange({ heating })}
      />
      <Editbox
        label="Name"
        maxLength={12}
        value={props.settings.name}
        onChange={(name) => props.onChange({ name })}
      />
    </TitleWindow>
  );
}
