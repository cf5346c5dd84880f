import { Button, createConfig, Label, Softkey, TitleWindow, useDialogs } from "solid-responder";

export default function App() {
  const [saved, config] = createConfig({ name: "counter", defaults: { count: 0 } });
  const dialogs = useDialogs();

  async function reset() {
    if (await dialogs.confirm("Start again from 0?", { icon: "warning" })) config.set({ count: 0 });
  }

  return (
    <TitleWindow title="My applet">
      <Label role="status" fontSize={40} textAlign="center" bold>
        {saved.count}
      </Label>
      <Button onPress={() => config.set("count", (count) => count + 1)}>Add one</Button>
      <Softkey slot="options" onPress={reset}>
        Reset
      </Softkey>
    </TitleWindow>
  );
}
