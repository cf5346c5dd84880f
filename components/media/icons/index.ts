export { Icon, type IconProps, type IconSource } from "./icon.js";
