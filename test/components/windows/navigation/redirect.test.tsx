import { Navigator, TitleWindow, useNavigator } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";

test.each([
  ["push", 3, "2"],
  ["replace", 1, "3"],
])("pages that %s as they render each run once", async (method, depth, afterBack) => {
  const runs = [];
  let navigator;
  function Page(props) {
    runs.push(props.number);
    navigator = useNavigator();
    if (props.number < 3) navigator[method]("page", { number: props.number + 1 });
    return <TitleWindow title={String(props.number)} />;
  }
  const applet = renderApplet(() => (
    <Navigator routes={{ page: Page }}>
      <Page number={1} />
    </Navigator>
  ));
  await applet.settle();
  expect([runs, navigator.depth]).toEqual([[1, 2, 3], depth]);
  expect(applet.getByRole("region")).toHaveAccessibleName("3");
  applet.press("clear");
  expect(applet.getByRole("region")).toHaveAccessibleName(afterBack);
});
