import { createSignal, For } from "solid-js";
import { Label, MenuItem, Softkey, TabPane, Tabs, TextMenu, TitleWindow } from "solid-responder";

export default function Mailbox() {
  const [drafts, setDrafts] = createSignal(["Lunch?", "The rent"]);
  const add = () => setDrafts([...drafts(), `Draft ${drafts().length + 1}`]);
  return (
    <TitleWindow title="Mailbox">
      <Softkey slot="options" onPress={add}>
        New
      </Softkey>
      <Tabs label="Folders">
        <TabPane label="Drafts">
          <TextMenu label="Drafts">
            <For each={drafts()}>{(draft) => <MenuItem>{draft}</MenuItem>}</For>
          </TextMenu>
          <Softkey slot="right" disabled={drafts().length === 0} onPress={() => setDrafts([])}>
            Empty
          </Softkey>
        </TabPane>
        <TabPane label="Sent">
          <Label>Nothing has been sent.</Label>
        </TabPane>
      </Tabs>
    </TitleWindow>
  );
}
