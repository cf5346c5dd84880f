import { render } from "solid-js/web";
import { Simulator } from "solid-responder/simulator";
import { Notes } from "./notes.js";

render(
  () => (
    <Simulator autofocus>
      <Notes />
    </Simulator>
  ),
  document.body,
);
