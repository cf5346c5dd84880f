import { createEffect, createSignal, For, Show, type JSX } from "solid-js";
import {
  createResponderRef,
  Label,
  Responder,
  useLocale,
  useResponder,
  useTheme,
  type PlaceKeeper,
} from "../../src/index.js";
import { DISABLED, FOCUSED } from "../behaviours/looks.js";
import { CHEVRON_LEFT, CHEVRON_RIGHT } from "../media/icons/glyphs.js";
import { Icon } from "../media/icons/icon.js";
import type { Tab } from "./tabs-context.js";

interface TabStripProps {
  keepPlace: PlaceKeeper;
  label: string | undefined;
  tabs: readonly Tab[];
  chosen: Tab | undefined;
  onChoose: (tab: Tab) => void;
}

const SIGN_WIDTH = 14;

/** The row of labels. The chosen one takes focus, or a pane full of sliders could never be left. */
export function TabStrip(props: TabStripProps): JSX.Element {
  const [more, setMore] = createSignal({ before: false, after: false });
  const overflows = () => more().before || more().after;
  return (
    <Responder part keepPlace={props.keepPlace}>
      <Responder part direction="row">
        <Show when={overflows()}>
          <MoreSign side="start" shows={more().before} />
        </Show>
        <Responder
          part
          role="tablist"
          arrows="horizontal"
          label={props.label}
          direction="row"
          grow
          scroll
          scrollbar={false}
          focusable={false}
          onScroll={({ x, extentWidth, viewportWidth }) => {
            // The signs give their room back once the tabs would fit without them.
            const fits = extentWidth <= viewportWidth + (overflows() ? 2 * SIGN_WIDTH : 0);
            setMore({ before: !fits && x > 0, after: !fits && x < extentWidth - viewportWidth });
          }}
        >
          <For each={props.tabs}>
            {(tab) => <TabLabel tab={tab} chosen={tab === props.chosen} onChoose={props.onChoose} />}
          </For>
        </Responder>
        <Show when={overflows()}>
          <MoreSign side="end" shows={more().after} />
        </Show>
      </Responder>
      <Responder part height={1} background="divider" />
    </Responder>
  );
}

/** An arrowhead that says that there are more tabs on one side. */
function MoreSign(props: { side: "start" | "end"; shows: boolean }): JSX.Element {
  const theme = useTheme();
  const locale = useLocale();
  const pointsLeft = () => (props.side === "start") === (locale().direction === "ltr");
  return (
    <Responder part width={SIGN_WIDTH} justify="center" align="center">
      <Icon
        icon={pointsLeft() ? CHEVRON_LEFT : CHEVRON_RIGHT}
        size={theme().monochrome ? theme().sizes.row : 16}
        color="mutedText"
        hidden={!props.shows}
      />
    </Responder>
  );
}

const NO_MARK = { background: "" };
const GREY_MARK = { background: "disabledText" };

function TabLabel(props: { tab: Tab; chosen: boolean; onChoose: (tab: Tab) => void }): JSX.Element {
  const theme = useTheme();
  const tabs = useResponder();
  const [self, setSelf] = createResponderRef();
  const stripWidth = () => self().scrollParent?.bounds.width;
  createEffect(() => props.chosen && self().bounds.width > 0 && stripWidth() && self().scrollIntoView());

  // In a monochrome theme, the thickness of the underline shows whether focus is in the pane.
  const thinning = () => (theme().monochrome && !tabs.focused ? 1 : 0);
  const color = () => (!props.chosen ? "mutedText" : tabs.focused ? "accent" : "text");

  return (
    <Responder
      part
      ref={setSelf}
      themeName="Tab"
      role="tab"
      aria={{ selected: props.chosen }}
      disabled={props.tab.disabled}
      onActivate={() => props.onChoose(props.tab)}
      focusable={props.chosen}
      grow
      gap={theme().sizes.space / 4}
      padding={{ top: theme().sizes.space / 4 }}
      color={color()}
      focusedStyle={{ ...FOCUSED, radius: theme().sizes.radius }}
      disabledStyle={DISABLED}
    >
      <Label
        part
        bold
        textAlign="center"
        fontSize={theme().sizes.font - 1}
        padding={{ horizontal: theme().sizes.space }}
        grow
      >
        {props.tab.label}
      </Label>
      <Responder
        part
        height={(theme().compact ? 2 : 3) - thinning()}
        margin={{ top: thinning() }}
        background={props.chosen ? color() : undefined}
        focusedStyle={NO_MARK}
        disabledStyle={props.chosen ? GREY_MARK : undefined}
      />
    </Responder>
  );
}
