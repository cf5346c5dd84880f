import { createSignal } from "solid-js";
import {
  Application,
  Label,
  Softkey,
  TitleWindow,
  useApplication,
  useDialogs,
  type ResponderEvent,
} from "solid-responder";

export default function Tally() {
  const application = useApplication();
  const dialogs = useDialogs();
  const [count, setCount] = createSignal(0);

  function confirmExit(event: ResponderEvent<"app-stop">) {
    if (event.refusable) void dialogs.confirm("Exit Tally?").then((yes) => yes && application.exit());
    return true;
  }

  return (
    <Application onStop={confirmExit}>
      <TitleWindow title="Tally" align="center" justify="center">
        <Label role="status" fontSize={64} bold>
          {count()}
        </Label>
        <Softkey slot="center" onPress={() => setCount(count() + 1)}>
          Count
        </Softkey>
        <Softkey slot="back" onPress={() => application.requestStop()}>
          Exit
        </Softkey>
      </TitleWindow>
    </Application>
  );
}
