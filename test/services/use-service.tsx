import { Label } from "solid-responder";
import { renderApplet } from "solid-responder/testing";

/** Renders an applet that does nothing but call `use`, whose latest result is `current`. */
export function renderUsing(use, options = {}, Around = (props) => props.children) {
  const result = {};
  function User() {
    result.current = use();
    return <Label>Applet</Label>;
  }
  return Object.assign(
    result,
    renderApplet(
      () => (
        <Around>
          <User />
        </Around>
      ),
      options,
    ),
  );
}

/** Resolves to what a promise rejects with. */
export const failureOf = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`It resolved to ${value}.`)),
    (error) => error,
  );
