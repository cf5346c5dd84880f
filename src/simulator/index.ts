export { Simulator, type SimulatorProps } from "./simulator.js";
