import { createSignal } from "solid-js";
import * as ui from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";

const Radios = (props) => (
  <ui.RadioGroup {...props}>
    <ui.RadioButton value="a">A</ui.RadioButton>
  </ui.RadioGroup>
);
const Panes = (props) => (
  <ui.Tabs {...props}>
    <ui.TabPane label="A" />
    <ui.TabPane label="B" />
  </ui.Tabs>
);

test.each([
  ["Checkbox", ui.Checkbox, "checked", {}, ["select"]],
  ["Switch", ui.Switch, "checked", {}, ["select"]],
  ["RadioGroup", Radios, "value", {}, ["select"]],
  ["Tabs", Panes, "value", {}, ["right"]],
  ["Slider", ui.Slider, "value", {}, ["right"]],
  ["Combobox", ui.Combobox, "value", { options: ["a"] }, ["select", "select"]],
  ["ListBox", ui.ListBox, "value", { items: ["a", "b"] }, ["down"]],
  ["Calendar", ui.Calendar, "value", {}, ["right"]],
  ["Editbox", ui.Editbox, "value", { type: "tel" }, ["1"]],
  ["TimeField", ui.TimeField, "value", { hourCycle: 24 }, [..."1030", "left"]],
])("a %s that is given undefined can refuse a change", (_, Control, prop, props, keys) => {
  function isChangedBy(given) {
    const onChange = vi.fn();
    const applet = renderApplet(() => (
      <ui.PlainWindow>
        <Control label="Name" {...props} {...given} onChange={onChange} />
      </ui.PlainWindow>
    ));
    const state = () => [
      applet.text(),
      applet.container.innerHTML.match(/aria-(checked|selected|valuenow)="\w+"/g),
    ];
    const before = JSON.stringify(state());
    applet.press(...keys);
    expect(onChange).toHaveBeenCalled();
    const after = JSON.stringify(state());
    applet.unmount();
    return after !== before;
  }
  expect([isChangedBy({}), isChangedBy({ [prop]: undefined })]).toEqual([true, false]);
});

test("a value that starts as undefined follows its signal", () => {
  const [value, setValue] = createSignal();
  const applet = renderApplet(() => <Radios label="Name" value={value()} onChange={setValue} />);
  applet.press("select");
  expect(applet.getByRole("radio")).toBeChecked();
});
