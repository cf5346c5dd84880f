import { createSignal, Index, Show } from "solid-js";
import {
  Layer,
  LocaleProvider,
  Responder,
  Row,
  Softkey,
  SoftkeyBar,
  TitleWindow,
  useTheme,
  type KeyEvent,
  type KeyTable,
} from "solid-responder";
import { drawPage, PAGES, TITLE, type Page } from "./strip.js";

export function Cartoon() {
  const theme = useTheme();
  const [index, setIndex] = createSignal(0);
  const [enlarged, setEnlarged] = createSignal(false);
  const page = () => PAGES[index()] ?? PAGES[0];
  const canTurn = (by: number) => index() + by in PAGES;

  function turn(by: number) {
    if (canTurn(by)) setIndex(index() + by);
    return true;
  }

  function toggle(event: KeyEvent) {
    if (!event.repeat) setEnlarged(!enlarged());
    return true;
  }

  const keys: KeyTable = { left: () => turn(-1), right: () => turn(1), select: toggle };

  // The strip is in English, so it runs from left to right on every handset.
  return (
    <LocaleProvider locale="en">
      <TitleWindow title={TITLE}>
        <Picture page={page()} keys={keys} margin={theme().compact ? 0 : 12} />
        <Dots current={index()} />
        <SoftkeyBar>
          <Softkey slot="left" hidden={!canTurn(-1)} onPress={() => turn(-1)}>
            Prev
          </Softkey>
          <Softkey slot="center">Zoom</Softkey>
          <Softkey slot="right" hidden={!canTurn(1)} onPress={() => turn(1)}>
            Next
          </Softkey>
        </SoftkeyBar>
        <Show when={enlarged()}>
          <Layer fullscreen role="region" label="Enlarged" background="#000000">
            <Picture page={page()} keys={{ ...keys, clear: toggle }} margin={0} />
          </Layer>
        </Show>
      </TitleWindow>
    </LocaleProvider>
  );
}

/** Each page gets a new responder: focus passes to it, so a screen reader reads it out. */
function Picture(props: { page: Page; keys: KeyTable; margin: number }) {
  return (
    <Show when={props.page} keyed>
      {(page) => (
        <Responder
          grow
          focusable
          margin={{ horizontal: props.margin }}
          role="img"
          label={`${page.name}. ${page.description}`}
          keys={props.keys}
          onRender={({ graphics, width, height }) => drawPage(page, graphics, width, height)}
        />
      )}
    </Show>
  );
}

function Dots(props: { current: number }) {
  const theme = useTheme();
  const size = () => (theme().compact ? 4 : 6);
  return (
    <Row justify="center" gap={size()}>
      <Index each={PAGES}>
        {(_, index) => (
          <Responder
            width={index === props.current ? 3 * size() : size()}
            height={size()}
            radius={size() / 2}
            background={index === props.current ? theme().colors.accent : theme().colors.outline}
          />
        )}
      </Index>
    </Row>
  );
}
