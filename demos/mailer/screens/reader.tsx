import { createEffect, createMemo, createSignal, on, onCleanup, Show, untrack } from "solid-js";
import {
  Browser,
  Column,
  Label,
  MenuItem,
  PlainMenu,
  Row,
  Softkey,
  TitleWindow,
  useDialogs,
  useLocale,
  useNavigator,
  useTheme,
  type KeyEvent,
} from "solid-responder";
import { useMail } from "../context.js";
import { readMessage, type Mailbox, type Message } from "../message/index.js";
import { canShowHtml, pageOf } from "../message/page.js";
import { nameOf, replyTo } from "../message/reply.js";
import { shortDatesIn } from "./dates.js";
import { useMessageCommands } from "./message-commands.js";
import { Note } from "./note.js";

interface Shown {
  id: string;
  message?: Message;
  problem?: string;
}

/**
 * Finds a picture inside the message. Remote pictures are never loaded, because that would tell the sender that it
 * was opened.
 */
function pictureIn({ attachments }: Message, src: string) {
  if (/^data:image\//i.test(src)) return src;
  const id = /^cid:(.+)/i.exec(src)?.[1];
  return id && attachments.find(({ contentId }) => contentId === decodeURIComponent(id))?.bytes;
}

function detailsOf({ from, to, cc, date }: Message, lang: string): string {
  const listed = (name: string, mailboxes: readonly Mailbox[]) =>
    mailboxes.length > 0 &&
    `${name}: ${mailboxes
      .slice(0, 50)
      .map(({ address }) => address)
      .join(", ")}`;
  const when = date?.toLocaleString(lang, { dateStyle: "medium", timeStyle: "short" });
  const lines = [listed("From", from ? [from] : []), listed("To", to), listed("Cc", cc), when];
  return lines.filter(Boolean).join("\n") || "The message names no sender.";
}

function Sender(props: { message: Message }) {
  const theme = useTheme();
  const locale = useLocale();
  const space = () => theme().sizes.space;
  return (
    <Column padding={{ horizontal: space(), vertical: space() / 2 }} background={theme().colors.control}>
      <Row gap={space() / 2} align="center">
        <Label grow bold lines={1} fontSize={theme().sizes.smallFont + (theme().compact ? 0 : 1)}>
          {nameOf(props.message.from) || "Unknown sender"}
        </Label>
        <Label shrink={0} lines={1} fontSize={theme().sizes.smallFont} color={theme().colors.mutedText}>
          {props.message.date && shortDatesIn(locale().lang)(+props.message.date)}
        </Label>
      </Row>
      <Show when={props.message.from?.name && !theme().compact}>
        <Note lines={1}>{props.message.from?.address}</Note>
      </Show>
    </Column>
  );
}

export function Reader(props: { id: string; onTurn: (id: string) => void }) {
  const { inbox } = useMail();
  const navigator = useNavigator();
  const dialogs = useDialogs();
  const theme = useTheme();
  const locale = useLocale();
  const commands = useMessageCommands();
  const id = createMemo(() => props.id);
  // A large message is slow to load. Until it has loaded, the title and the options stay those of the message in view.
  const [shown, setShown] = createSignal<Shown>({ id: untrack(id) });
  const place = createMemo(() => inbox.ids().indexOf(shown().id) + 1);
  const [asText, setAsText] = createSignal(false);
  const [hasMenu, setHasMenu] = createSignal(false);
  const message = () => shown().message;

  createEffect(
    on(id, (wanted) => {
      let isWanted = true;
      onCleanup(() => (isWanted = false));
      void inbox
        .bytesOf(wanted)
        .then(readMessage)
        .then(
          (read) => ({ id: wanted, message: read }),
          (error: unknown) => ({ id: wanted, problem: (error as Error).message }),
        )
        .then((result: Shown) => {
          if (!isWanted) return;
          setShown(result);
          setAsText(false);
          if (result.message) void commands.mark(wanted, false);
        });
    }),
  );

  function turn({ key }: KeyEvent): boolean {
    if (key !== "left" && key !== "right") return false;
    const isOnward = (key === "right") === (locale().direction === "ltr");
    const next = inbox.ids()[inbox.ids().indexOf(id()) + (isOnward ? 1 : -1)];
    if (next) props.onTurn(next);
    return true;
  }

  async function remove(): Promise<void> {
    const deletedId = shown().id;
    await commands.remove(deletedId);
    if (!inbox.ids().includes(deletedId)) navigator.pop();
  }

  return (
    <TitleWindow title={`${place()} of ${inbox.ids().length}`} padding={0} gap={0} onKeyCapture={turn}>
      <Show when={message()} keyed>
        {(read) => (
          <>
            <Sender message={read} />
            <Browser
              label="Message"
              margin={theme().sizes.space / 2}
              html={pageOf(read, asText())}
              loadImage={(src) => pictureIn(read, src)}
              onNavigate={(href) => commands.follow(href, read)}
            />
          </>
        )}
      </Show>
      <Show when={shown().problem}>
        <Column grow justify="center" padding={theme().sizes.space}>
          <Note centered isProblem>
            {shown().problem}
          </Note>
        </Column>
      </Show>
      <Softkey slot="options" onPress={() => setHasMenu(true)}>
        Options
      </Softkey>
      <Show when={hasMenu()}>
        <PlainMenu title="Message options" onClose={() => setHasMenu(false)}>
          <Show when={message()} keyed>
            {(read) => (
              <>
                <MenuItem onSelect={() => commands.write(replyTo(read))}>Reply</MenuItem>
                <MenuItem
                  onSelect={() => dialogs.alert(detailsOf(read, locale().lang), { title: "Details" })}
                >
                  Details
                </MenuItem>
                <MenuItem
                  hidden={!canShowHtml(read)}
                  checked={asText()}
                  onSelect={() => setAsText(!asText())}
                >
                  Plain text
                </MenuItem>
              </>
            )}
          </Show>
          <MenuItem onSelect={() => commands.save(shown().id)}>Save as a file</MenuItem>
          <MenuItem onSelect={remove}>Delete</MenuItem>
        </PlainMenu>
      </Show>
    </TitleWindow>
  );
}
