import { installHooks } from "./loader/install.js";

installHooks();
