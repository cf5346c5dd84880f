import { createEffect, For, type JSX } from "solid-js";
import { createResponderRef, Label, Responder, useResponder, useTheme } from "../../src/index.js";
import { DISABLED, FOCUSED } from "../behaviours/looks.js";
import type { Tab } from "./tabs-context.js";

interface TabStripProps {
  label: string | undefined;
  tabs: readonly Tab[];
  chosen: Tab | undefined;
  onChoose: (tab: Tab) => void;
}

/** The row of labels. The chosen one takes focus, or a pane full of sliders could never be left. */
export function TabStrip(props: TabStripProps): JSX.Element {
  return (
    <Responder part>
      <Responder part role="tablist" label={props.label} direction="row" scroll focusable={false}>
        <For each={props.tabs}>
          {(tab) => <TabLabel tab={tab} chosen={tab === props.chosen} onChoose={props.onChoose} />}
        </For>
      </Responder>
      <Responder part height={1} background="divider" />
    </Responder>
  );
}

const NO_MARK = { background: "" };
const GREY_MARK = { background: "disabledText" };

function TabLabel(props: { tab: Tab; chosen: boolean; onChoose: (tab: Tab) => void }): JSX.Element {
  const theme = useTheme();
  const tabs = useResponder();
  const [self, setSelf] = createResponderRef();
  createEffect(() => props.chosen && self().bounds.width > 0 && self().scrollIntoView());

  const color = () => (!props.chosen ? "mutedText" : tabs.focused ? "accent" : "text");

  return (
    <Responder
      part
      ref={setSelf}
      role="tab"
      aria={{ selected: props.chosen }}
      disabled={props.tab.disabled}
      onActivate={() => props.onChoose(props.tab)}
      focusable={props.chosen}
      grow
      gap={theme().sizes.space / 4}
      padding={{ top: theme().sizes.space / 4 }}
      radius={theme().sizes.radius}
      color={color()}
      focusedStyle={FOCUSED}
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
        height={theme().compact ? 2 : 3}
        background={props.chosen ? color() : undefined}
        focusedStyle={NO_MARK}
        disabledStyle={props.chosen ? GREY_MARK : undefined}
      />
    </Responder>
  );
}
