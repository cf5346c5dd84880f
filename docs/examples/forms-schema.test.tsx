import "@testing-library/jest-dom/vitest";
import { Editbox, Form, Softkey, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import * as v from "valibot";
import { expect, test, vi } from "vitest";

const Payment = v.object({
  to: v.pipe(v.string(), v.trim(), v.nonEmpty("Enter a name")),
  amount: v.pipe(v.number("Enter an amount"), v.maxValue(500, "Send at most 500")),
});

const send = vi.fn<(to: string, amount: number) => void>();

const SendMoney = () => (
  <TitleWindow title="Send money">
    <Form schema={Payment} onSubmit={({ to, amount }) => send(to, amount)}>
      <Editbox name="to" label="To" />
      <Editbox name="amount" label="Amount" type="number" />
      <Softkey slot="options" type="submit">
        Send
      </Softkey>
    </Form>
  </TitleWindow>
);

test("the schema's messages show on the fields, and its output is submitted", () => {
  const applet = renderApplet(() => <SendMoney />);
  applet.type(" Ada ");
  applet.press("soft-left");
  expect(applet.getByLabelText("Amount")).toHaveAccessibleDescription("Enter an amount");
  applet.type("20");
  applet.press("soft-left");
  expect(send).toHaveBeenCalledExactlyOnceWith("Ada", 20);
});
