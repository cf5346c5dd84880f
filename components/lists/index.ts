export { Combobox, type ComboboxProps } from "./combobox.js";
export { ListBox, type ListBoxProps } from "./list-box.js";
export type { RowState, ListProps } from "./list-props.js";
export type { ComboboxOption } from "./options.js";
export { Table, type TableColumn, type TableProps } from "./table.js";
export type { ListRef } from "./list-ref.js";
export type { SelectionProps } from "./selection.js";
