import { createEffect, createMemo, createSignal, For, onCleanup, Show } from "solid-js";
import { render } from "solid-js/web";
import { Simulator } from "solid-responder/simulator";
import { APPLETS } from "./applets.js";

function Demos() {
  const [hash, setHash] = createSignal(location.hash);
  const followHash = () => setHash(location.hash);
  addEventListener("hashchange", followHash);
  onCleanup(() => removeEventListener("hashchange", followHash));

  const chosen = createMemo(() => APPLETS.find((applet) => `#${applet.id}` === hash()) ?? APPLETS[0]);
  createEffect(() => (document.title = `${chosen().name} · solid-responder`));

  return (
    <div class="page">
      <header>
        <h1>solid-responder</h1>
        <p>Solid JSX for small screens with a keypad, painted on a canvas.</p>
      </header>
      <nav aria-label="Applets">
        <For each={APPLETS}>
          {(applet) => (
            <a href={`#${applet.id}`} aria-current={applet === chosen() ? "page" : undefined}>
              <strong>{applet.name}</strong> <span>{applet.summary}</span>
            </a>
          )}
        </For>
      </nav>
      <main>
        <Show when={chosen()} keyed>
          {(applet) => (
            <Simulator autofocus label={applet.name}>
              <applet.component />
            </Simulator>
          )}
        </Show>
      </main>
      <aside aria-labelledby="try">
        <h2 id="try">Try it</h2>
        <ol>
          <For each={chosen().steps}>{(step) => <li>{step}</li>}</For>
        </ol>
        <p>
          Edit <code>demos/{chosen().id}/</code> and the screen follows.
        </p>
      </aside>
    </div>
  );
}

render(() => <Demos />, document.body);
