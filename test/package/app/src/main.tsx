import { mount } from "solid-responder";
import { Notes } from "./notes.js";

mount(() => <Notes />, document.body);
