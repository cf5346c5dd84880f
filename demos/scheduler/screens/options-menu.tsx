import { mdiCalendarMonth } from "@mdi/js";
import { MenuItem, PlainMenu, Submenu, useDialogs, useNavigator } from "solid-responder";
import { useScheduler } from "../context.js";
import { countOf } from "../wording.js";
import { AccountWindow } from "./account-window.js";
import { useExport } from "./export.js";
import type { Importer } from "./import.js";
import { PreferencesWindow } from "./preferences-window.js";
import { SearchWindow } from "./search-window.js";
import type { Syncer } from "./syncer.js";

const VERSION = "1.0";

export function OptionsMenu(props: { importer: Importer; syncer: Syncer; onClose: () => void }) {
  const { events } = useScheduler();
  const navigator = useNavigator();
  const dialogs = useDialogs();
  const exportAs = useExport();

  const accountPage = () => <AccountWindow syncer={props.syncer} />;
  const openAccount = () => navigator.push(accountPage);

  const showVersion = () =>
    dialogs.alert(`Version ${VERSION}\n${countOf(events().length, "event")}`, {
      title: "Scheduler",
      icon: mdiCalendarMonth,
    });

  return (
    <PlainMenu title="Options" onClose={props.onClose}>
      <MenuItem accessKey="1" onSelect={() => navigator.push(() => <SearchWindow />)}>
        Search
      </MenuItem>
      <MenuItem
        accessKey="2"
        hint={props.syncer.waiting() > 0 ? `${props.syncer.waiting()} to send` : undefined}
        onSelect={() => (props.syncer.hasAccount() ? props.syncer.start() : openAccount())}
      >
        Sync
      </MenuItem>
      <MenuItem accessKey="3" onSelect={props.importer.pick}>
        Import
      </MenuItem>
      <Submenu accessKey="4" label="Export">
        <MenuItem accessKey="1" hint=".ics" onSelect={() => exportAs("ics")}>
          iCalendar
        </MenuItem>
        <MenuItem accessKey="2" hint=".vcs" onSelect={() => exportAs("vcs")}>
          vCalendar
        </MenuItem>
      </Submenu>
      <MenuItem accessKey="5" onSelect={openAccount}>
        Account
      </MenuItem>
      <MenuItem accessKey="6" onSelect={() => navigator.push(() => <PreferencesWindow />)}>
        Preferences
      </MenuItem>
      <MenuItem accessKey="7" onSelect={showVersion}>
        Version
      </MenuItem>
    </PlainMenu>
  );
}
