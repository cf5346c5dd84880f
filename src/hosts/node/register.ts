// Importing this module makes Node load applets as Vite would.
import module from "node:module";
import { shareSolidWithRequire } from "./loader/solid-packages.js";
import * as hooks from "./resolve-hooks.js";
import { checkSolid } from "./versions.js";

checkSolid();

// `registerHooks` is newer than Node 20, and needs no second thread.
const { registerHooks } = module as { registerHooks?: (inThread: typeof hooks) => void };
if (registerHooks) registerHooks(hooks);
else module.register("./resolve-hooks.js", import.meta.url);
process.setSourceMapsEnabled(true);

await shareSolidWithRequire();
