import { mdiCircle, mdiPaperclip } from "@mdi/js";
import { createEffect, createMemo, createSignal, Show } from "solid-js";
import {
  Column,
  Icon,
  Label,
  ListBox,
  MenuItem,
  PlainMenu,
  Row,
  Softkey,
  TitleWindow,
  useLocale,
  useNavigator,
  useTheme,
  type RowState,
} from "solid-responder";
import { useMail } from "../context.js";
import { Compose } from "./compose.js";
import { shortDatesIn } from "./dates.js";
import { useMessageCommands } from "./message-commands.js";
import { Reader } from "./reader.js";
import { createReceiving } from "./receiving.js";

/** More than a page, so that a row has its text before it comes into view. */
const ROWS_AHEAD = 8;

function MessageRow(props: { id: string; row: RowState; dateText: (date: number) => string }) {
  const { inbox } = useMail();
  const theme = useTheme();
  const summary = createMemo(() => inbox.summaryOf(props.id));
  const isUnread = () => inbox.isUnread(props.id);
  const small = () => theme().sizes.smallFont;
  const dot = () => Math.round(small() * 0.75);
  const when = () => {
    const date = summary()?.date;
    return typeof date === "number" ? props.dateText(date) : "";
  };
  createEffect(() => {
    for (let by = -ROWS_AHEAD; by <= ROWS_AHEAD; by++) {
      const id = inbox.ids()[props.row.index + by];
      if (id) inbox.prefetch(id);
    }
  });

  return (
    <Row gap={theme().sizes.space * 0.75} align="center">
      <Column width={dot()}>
        <Show when={isUnread()}>
          <Icon
            icon={mdiCircle}
            label="Unread"
            size={dot()}
            color={props.row.focused ? undefined : theme().colors.accent}
          />
        </Show>
      </Column>
      <Column grow>
        <Row gap={theme().sizes.space / 2} align="center">
          <Label grow lines={1} bold={isUnread()}>
            {summary() ? summary()?.from || "Unknown sender" : "…"}
          </Label>
          <Label
            hidden={theme().compact}
            shrink={0}
            lines={1}
            fontSize={small()}
            color={props.row.mutedColor}
          >
            {when()}
          </Label>
        </Row>
        <Row gap={theme().sizes.space / 2} align="center">
          <Label grow lines={1} marquee={props.row.focused} fontSize={small()} color={props.row.mutedColor}>
            {summary()?.subject || (summary() ? "No subject" : "…")}
          </Label>
          <Show when={summary()?.attachments}>
            <Icon
              icon={mdiPaperclip}
              label="Has attachments"
              size={small() + 2}
              color={props.row.mutedColor}
            />
          </Show>
        </Row>
      </Column>
    </Row>
  );
}

export function InboxWindow() {
  const { inbox } = useMail();
  const navigator = useNavigator();
  const theme = useTheme();
  const locale = useLocale();
  const commands = useMessageCommands();
  const dateText = createMemo(() => shortDatesIn(locale().lang));
  const [chosen, setChosen] = createSignal<string>();
  const [hasMenu, setHasMenu] = createSignal(false);
  const current = () => (inbox.ids().length > 0 ? (chosen() ?? inbox.ids()[0]) : undefined);
  const receiving = createReceiving(() => setChosen(inbox.ids()[0]));
  const open = (id: string) => navigator.push(() => <Reader id={current() ?? id} onTurn={setChosen} />);

  return (
    <TitleWindow title="Inbox" padding={theme().sizes.space / 2}>
      <ListBox
        label="Messages"
        items={inbox.ids()}
        value={current()}
        onChange={setChosen}
        onSelect={open}
        empty={inbox.problem() ?? "No mail yet"}
      >
        {(id, row) => <MessageRow id={id} row={row} dateText={dateText()} />}
      </ListBox>
      <Softkey slot="options" onPress={() => setHasMenu(true)}>
        Options
      </Softkey>
      <Show
        when={current()}
        fallback={
          <Softkey slot="center" onPress={receiving.start}>
            Receive
          </Softkey>
        }
      >
        <Softkey slot="center">Open</Softkey>
      </Show>
      <Show when={hasMenu()}>
        <PlainMenu title="Inbox options" onClose={() => setHasMenu(false)}>
          <MenuItem onSelect={receiving.start}>Receive</MenuItem>
          <MenuItem onSelect={() => navigator.push(() => <Compose />)}>Write</MenuItem>
          <Show when={current()} keyed>
            {(id) => (
              <>
                <MenuItem onSelect={() => commands.mark(id, !inbox.isUnread(id))}>
                  {inbox.isUnread(id) ? "Mark as read" : "Mark as unread"}
                </MenuItem>
                <MenuItem onSelect={() => commands.remove(id)}>Delete</MenuItem>
              </>
            )}
          </Show>
        </PlainMenu>
      </Show>
      <receiving.Dialog />
    </TitleWindow>
  );
}
