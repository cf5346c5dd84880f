import { ListBox } from "solid-responder";
import { mountScene } from "./frame.js";
import { ROWS } from "./scene.js";

const isGrid = new URLSearchParams(location.search).has("grid");
const tensOf = (row) => Math.floor((Number(/\d+/.exec(row)[0]) - 1) / 10);

mountScene((open) => (
  <ListBox
    label="Fruit"
    items={ROWS}
    onSelect={open}
    columns={isGrid ? 2 : 1}
    groupBy={isGrid ? tensOf : undefined}
  />
));
