import { Label, Switch, TabPane, Tabs, TitleWindow } from "solid-responder";

export default function Forecast() {
  return (
    <TitleWindow title="Weather">
      <Tabs label="Forecast">
        <TabPane label="Today" align="center" justify="center">
          <Label fontSize={56} bold>
            28°
          </Label>
          <Label>Sunny, with a light wind</Label>
        </TabPane>
        <TabPane label="Alerts">
          <Switch defaultChecked>Storms</Switch>
          <Switch>Heat</Switch>
        </TabPane>
      </Tabs>
    </TitleWindow>
  );
}
