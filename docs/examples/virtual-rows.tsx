import { Label, Responder, TitleWindow, VirtualRows, type RowSource } from "solid-responder";

const LOG: RowSource<string> = {
  count: 1_000_000,
  itemAt: (index) => `Reading ${index + 1}: ${20 + (index % 7)} °C`,
  keyAt: (index) => index,
};

export default function Log() {
  return (
    <TitleWindow title="Sensor log">
      <Responder role="log" scroll grow>
        <VirtualRows source={LOG}>{(line) => <Label>{line()}</Label>}</VirtualRows>
      </Responder>
    </TitleWindow>
  );
}
