import { createResource } from "solid-js";
import { Button, createTimer } from "solid-responder";
import { useFetch } from "solid-responder/device";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";

const [realDate, realRandom] = [Date, Math.random];

test("the date starts where it is told to, and follows the applet's clock", () => {
  const seen = [];
  const Clock = () => void createTimer(() => seen.push(new Date().getMinutes()), 60_000);
  const applet = renderApplet(() => <Clock />, { date: "2030-05-17T09:30" });
  applet.advance(150_000);
  expect([seen, new Date()]).toEqual([[31], new Date(2030, 4, 17, 9, 32, 30)]);
});

test("a seed gives the same numbers each time, and another seed others", () => {
  const [first, again, other] = [1, 1, 2].map((seed) => {
    renderApplet(() => "", { seed });
    return [Math.random(), Math.random()];
  });
  expect(again).toEqual(first);
  expect(new Set([...first, ...other]).size).toBe(4);
});

test("later tests have the real date and random numbers back", () => {
  expect([Date, Math.random]).toEqual([realDate, realRandom]);
});

test.each([
  [{ date: "tomorrow" }, "got the date tomorrow"],
  [{ seed: 0.5 }, "Give a whole number"],
])("the option %j is refused", (options, message) => {
  expect(() => renderApplet(() => "", options)).toThrow(message);
});

test("requests wait for their answers, which may come in any order", async () => {
  function Item(props) {
    const fetch = useFetch();
    const [text] = createResource(async () => (await fetch(`https://api.test/${props.id}`)).text());
    return <Button>{text() ?? "Loading"}</Button>;
  }
  const applet = renderApplet(() => [<Item id="a" />, <Item id="b" />], { device: { fetch: "manual" } });
  await applet.respond("/b", "Second");
  expect(applet.text()).toMatch(/Loading[^]*Second/);
  await expect(applet.respond("/b", "Again")).rejects.toThrow("Waiting: https://api.test/a");
});
