import { Button, Label, PlainPane, TitleWindow, useDialogs } from "solid-responder";

export default function Terms() {
  const dialogs = useDialogs();
  return (
    <TitleWindow title="Bike hire">
      <PlainPane label="Terms" grow>
        <Label bold>Before you ride</Label>
        <Label>Check the brakes and the tyres, and set the saddle to your height.</Label>
        <Label>The first half hour is free. Each hour after that costs $1.</Label>
        <Label>Return the bike to any dock, and wait for the green light.</Label>
      </PlainPane>
      <Button onPress={() => dialogs.alert("Take bike 12.")}>Accept</Button>
    </TitleWindow>
  );
}
