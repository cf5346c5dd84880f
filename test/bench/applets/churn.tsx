// Repeats one kind of work for the leak benchmark. The page's query names the kind.
import { mount } from "solid-responder";
import { Responder } from "../../../src/engine/tree/responder.js";
import { animation } from "./churn/animation.js";
import { audio } from "./churn/audio.js";
import { done, nextFrame, pending } from "./churn/instruments.js";
import { layers, screens } from "./churn/layers.js";
import { pictures } from "./churn/pictures.js";
import { routes } from "./churn/routes.js";

const { App, round } = { layers, screens, routes, animation, audio, pictures }[location.search.slice(1)];
const stage = document.body.appendChild(document.createElement("div"));
let unmount = mount(() => <App />, stage);
let rounds = 0;

function remount() {
  unmount();
  unmount = mount(() => <App />, stage);
}

Object.assign(window, {
  Responder,
  done,
  pending,
  async churn(count) {
    for (let left = count; left > 0; left--) await round(rounds++, remount);
    await nextFrame();
  },
});
