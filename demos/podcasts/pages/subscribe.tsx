import { onCleanup } from "solid-js";
import { Button, Editbox, Form, Softkey, TitleWindow, useNavigator } from "solid-responder";
import { usePodcasts } from "../context.js";
import { webAddress } from "../feed.js";
import type { Routes } from "../podcasts.js";

/** Accepts an address without a scheme, or with one such as feed: or itpc:, which podcast directories use. */
function readAddress(text: string): string {
  const bare = text.trim().replace(/^(feed|itpc|pcast|podcast):(\/\/)?/i, "");
  return /\s/.test(bare) ? "" : webAddress(bare.includes("://") ? bare : `https://${bare}`);
}

export function Subscribe(props: { address: string }) {
  const { library } = usePodcasts();
  const navigator = useNavigator<Routes>();
  const leaving = new AbortController();
  onCleanup(() => leaving.abort());

  async function subscribe({ address }: { address: string }): Promise<void> {
    const url = readAddress(address);
    await library.subscribe(url, leaving.signal);
    if (!leaving.signal.aborted) navigator.replace("episodes", { url });
  }

  return (
    <TitleWindow title="Add a podcast">
      <Form onSubmit={subscribe}>
        <Editbox
          name="address"
          label="Address of its RSS or Atom feed"
          type="url"
          defaultValue={props.address}
          required
          validate={(text) => (readAddress(text) ? undefined : "Give an address such as example.org/feed")}
        />
        <Button type="submit">Subscribe</Button>
        <Softkey slot="options" type="submit">
          Add
        </Softkey>
      </Form>
    </TitleWindow>
  );
}
