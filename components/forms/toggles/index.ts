export { Checkbox, type CheckboxProps } from "./checkbox.js";
export { RadioButton, RadioGroup, type RadioButtonProps, type RadioGroupProps } from "./radio-group.js";
export { Switch, type SwitchProps } from "./switch.js";
export type { CheckedProps } from "./checked.js";
export type { ToggleRowProps } from "./toggle-row.js";
