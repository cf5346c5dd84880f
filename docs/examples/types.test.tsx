// `npm run typecheck` checks this file. An expected error that does not come is itself an error.
import { lazy } from "solid-js";
import { Editbox, Form, Navigator, useNavigator } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import * as v from "valibot";
import { expect, expectTypeOf, test } from "vitest";
import { z } from "zod";

const Article = (props: { id: number; section?: string }) => <>Article {props.id}</>;
const About = () => <>About</>;
const routes = {
  article: Article,
  about: About,
  lazyArticle: lazy(() => Promise.resolve({ default: Article })),
  lazyAbout: lazy(() => Promise.resolve({ default: About })),
};

test("a route's name and parameters are checked", async () => {
  function Home() {
    const navigator = useNavigator<typeof routes>();
    navigator.push("about");
    navigator.push("lazyAbout");
    navigator.push(() => <About />);
    navigator.push("lazyArticle", { id: 1, section: "Sport" });
    navigator.replace("article", { id: 1 });
    expectTypeOf(navigator.pushForResult<string>("article", { id: 2 })).toEqualTypeOf<
      Promise<string | undefined>
    >();

    // @ts-expect-error There is no such route.
    expect(() => navigator.push("artikel", { id: 1 })).toThrow("which is no route");
    // @ts-expect-error The parameters are missing.
    navigator.push("article");
    // @ts-expect-error The id is no number.
    navigator.replace("article", { id: "1" });
    // @ts-expect-error There is no such parameter.
    navigator.push("article", { id: 1, page: 2 });
    // @ts-expect-error The parameters of a lazy route are missing.
    navigator.push("lazyArticle");
    // @ts-expect-error The id of a lazy route is no number.
    void navigator.pushForResult("lazyArticle", { id: "1" });
    return "Home";
  }
  const applet = renderApplet(() => (
    <Navigator
      routes={routes}
      // @ts-expect-error A launch argument is a string.
      onLaunch={({ id }, navigator) => id && navigator.push("article", { id })}
    >
      <Home />
    </Navigator>
  ));
  await applet.settle();
  expect(applet.text()).toContain("Article 1");
});

test("a Form's values have the type of its schema's output", () => {
  const valibot = v.object({ age: v.pipe(v.string(), v.transform(Number)) });
  const zod = z.object({ age: z.string().transform(Number) });
  const applet = renderApplet(() => (
    <>
      <Form schema={valibot} onSubmit={(values) => expectTypeOf(values).toEqualTypeOf<{ age: number }>()} />
      <Form schema={zod} onSubmit={(values) => expectTypeOf(values).toEqualTypeOf<{ age: number }>()} />
      {/* @ts-expect-error The schema has no such name. */}
      <Form schema={zod} onSubmit={(_, form) => form.setValue("name", "Ada")} />
      <Form onSubmit={(values) => expectTypeOf(values).toEqualTypeOf<Record<string, unknown>>()}>
        <Editbox label="Name" validate={(value) => void expectTypeOf(value).toEqualTypeOf<string>()} />
        <Editbox
          label="Age"
          type="number"
          validate={(value) => void expectTypeOf(value).toEqualTypeOf<number | undefined>()}
        />
      </Form>
    </>
  ));
  expect(applet.getAllByRole("textbox")).toHaveLength(2);
});
