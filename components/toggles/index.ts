export { Checkbox, type CheckboxProps } from "./checkbox.js";
export { RadioButton, RadioGroup, type RadioButtonProps, type RadioGroupProps } from "./radio-group.js";
export { Switch, type SwitchProps } from "./switch.js";
