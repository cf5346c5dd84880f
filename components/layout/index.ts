export { Column, Row, type StackProps } from "./stacks.js";
