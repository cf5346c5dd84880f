export { ProgressBar, type ProgressBarProps } from "./progress-bar.js";
export { ScrollBar, type ScrollBarProps } from "./scroll-bar.js";
export { Slider, type SliderProps } from "./slider.js";
export { Spinner, type SpinnerProps } from "./spinner.js";
