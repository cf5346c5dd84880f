import { createSignal } from "solid-js";
import { MenuItem, Submenu, TextMenu, TitleWindow } from "solid-responder";

export default function Messages() {
  const [unread, setUnread] = createSignal(3);
  const [reports, setReports] = createSignal(true);
  const [order, setOrder] = createSignal("Date");
  return (
    <TitleWindow title="Messages">
      <TextMenu label="Messages">
        <MenuItem accessKey="1" hint={`${unread()} new`} onSelect={() => setUnread(0)}>
          Mark as read
        </MenuItem>
        <MenuItem accessKey="2" checked={reports()} onSelect={() => setReports(!reports())}>
          Delivery reports
        </MenuItem>
        <Submenu accessKey="3" label="Sort by" hint={order()}>
          <MenuItem onSelect={() => setOrder("Date")}>Date</MenuItem>
          <MenuItem onSelect={() => setOrder("Sender")}>Sender</MenuItem>
        </Submenu>
        <MenuItem accessKey="4" disabled>
          Empty the bin
        </MenuItem>
      </TextMenu>
    </TitleWindow>
  );
}
