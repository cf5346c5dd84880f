import { createEffect, createMemo, createResource, createSignal, For, onCleanup, Show } from "solid-js";
import { render } from "solid-js/web";
import { useApplication } from "solid-responder";
import { SimulatorWithInspector } from "solid-responder/simulator";
import { APPLETS } from "./applets.js";

function Demos() {
  const [hash, setHash] = createSignal(location.hash);
  const followHash = () => setHash(location.hash);
  addEventListener("hashchange", followHash);
  onCleanup(() => removeEventListener("hashchange", followHash));

  const chosen = createMemo(() => APPLETS.find((applet) => `#${applet.id}` === hash()) ?? APPLETS[0]);
  const [loaded] = createResource(chosen, async (applet) => ({
    name: applet.name,
    Applet: await applet.load(),
  }));
  const [size, setSize] = createSignal({ width: 240, height: 320 });
  createEffect(() => (document.title = `${chosen().name} · solid-responder`));

  /** The simulator's panel resizes the screen too, and an applet must be able to undo that. */
  function FollowScreen() {
    const screen = useApplication();
    createEffect(() => setSize({ width: screen.width, height: screen.height }));
    return null;
  }

  return (
    <div class="page">
      <header>
        <h1>solid-responder</h1>
        <p>
          Solid JSX for small screens with a keypad, painted on a canvas. <a href="../">Read the docs</a>
        </p>
      </header>
      <nav aria-label="Applets">
        <For each={APPLETS}>
          {(applet) => (
            <a href={`#${applet.id}`} aria-current={applet === chosen() ? "page" : undefined}>
              <svg viewBox="0 0 24 24" aria-hidden="true" style={{ background: applet.color }}>
                <path d={applet.icon} />
              </svg>
              {applet.name}
            </a>
          )}
        </For>
      </nav>
      <main>
        <Show when={loaded()} keyed>
          {({ name, Applet }) => (
            <SimulatorWithInspector autofocus label={name} {...size()}>
              <FollowScreen />
              <Applet onScreenSize={setSize} />
            </SimulatorWithInspector>
          )}
        </Show>
      </main>
      <aside aria-labelledby="try">
        <h2 id="try">Try it</h2>
        <p>{chosen().summary}</p>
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
