import { createConfig, Label, Slider, StorageProvider, Switch, TitleWindow } from "solid-responder";

function Settings() {
  const [settings, config] = createConfig({ name: "settings", defaults: { volume: 5, vibrate: true } });
  return (
    <TitleWindow title="Saved settings">
      <Slider label="Volume" max={10} value={settings.volume} onChange={(volume) => config.set({ volume })} />
      <Switch checked={settings.vibrate} onChange={(vibrate) => config.set({ vibrate })}>
        Vibrate
      </Switch>
      <Label>These outlast a restart.</Label>
    </TitleWindow>
  );
}

export default function Ringer() {
  return (
    <StorageProvider name="ringer">
      <Settings />
    </StorageProvider>
  );
}
