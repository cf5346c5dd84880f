export type { InspectorView } from "./inspector/inspector.js";
export { Simulator, SimulatorWithInspector, type SimulatorProps } from "./simulator.js";
