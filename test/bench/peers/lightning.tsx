import { CanvasCoreRenderer, CanvasTextRenderer } from "@lightningjs/renderer/canvas";
import { Config, createRenderer, loadFonts, Text, View } from "@lightningtv/solid";
import { createMemo, createSelector, createSignal, For, Show } from "solid-js";
import { ROWS, SOFTKEYS, titleAfter } from "../applets/scene.js";
import * as look from "./look.js";
import { onKeys, START } from "./state.js";

const { LIST, ROW } = look;
const COLORS = Object.fromEntries(
  Object.entries(look.COLORS).map(([name, color]) => [name, parseInt(color.slice(1).padEnd(8, "f"), 16)]),
);
const TRANSPARENT = 0;
/** Where the top of a text goes for its baseline to lie where the others have it. */
const TOPS = { title: 7, row: 5, softkey: 4 };

Config.animationsEnabled = false;
Config.fontSettings = { fontFamily: look.FAMILY, fontSize: 16, color: COLORS.text };

const { render } = createRenderer(
  {
    appWidth: look.SCREEN.width,
    appHeight: look.SCREEN.height,
    clearColor: COLORS.background,
    numImageWorkers: 0,
    renderEngine: CanvasCoreRenderer,
    fontEngines: [CanvasTextRenderer],
  },
  document.body.appendChild(document.createElement("div")),
);

const metrics = { ascender: 1069, descender: -293, lineGap: 0, unitsPerEm: 1000 };
loadFonts(
  [400, 700].map((weight) => ({
    fontFamily: look.FAMILY,
    fontUrl: `/${weight}.woff2`,
    descriptors: { weight },
    metrics,
  })),
);

const Centred = (props) => <Text x={0} width={240} contain="width" textAlign="center" {...props} />;

function Scene() {
  const [state, setState] = createSignal(START);
  onKeys(state, setState);
  const first = createMemo(() => state().first);
  const open = createMemo(() => state().open);
  const title = createMemo(() => titleAfter(state().presses));
  const shown = createMemo(() => Array.from({ length: look.ROWS_SHOWN }, (_, row) => first() + row));
  const isFocused = createSelector(() => (open() ? -1 : state().index));
  const softkeys = () => (open() ? look.DIALOG_SOFTKEYS : SOFTKEYS);

  return (
    <View {...look.SCREEN} color={COLORS.background}>
      <View {...look.TITLE_BAR} color={COLORS.titleBar}>
        <Centred y={TOPS.title} fontSize={17} fontWeight={700} color={COLORS.onAccent}>
          {title()}
        </Centred>
      </View>
      <View x={LIST.x} y={LIST.y - first() * ROW.height}>
        <For each={shown()}>
          {(index) => (
            <View
              {...ROW}
              y={index * ROW.height}
              borderRadius={8}
              color={isFocused(index) ? COLORS.accent : TRANSPARENT}
            >
              <Text x={8} y={TOPS.row} color={isFocused(index) ? COLORS.onAccent : COLORS.text}>
                {ROWS[index]}
              </Text>
            </View>
          )}
        </For>
      </View>
      <View x={228} y={look.thumbAt(first(), ROWS.length).y} width={3} height={12} color={COLORS.thumb} />
      <Show when={open()}>
        <View {...look.SCREEN} height={look.SOFTKEY_BAR.y} color={COLORS.backdrop}>
          <View {...look.DIALOG} borderRadius={12} color={COLORS.background} />
          <Centred y={105 + TOPS.row}>{ROWS[state().index]}</Centred>
          <View {...look.BUTTON} borderRadius={8} color={COLORS.accent} />
          <Centred y={look.BUTTON.y + TOPS.row} fontWeight={700} color={COLORS.onAccent}>
            OK
          </Centred>
        </View>
      </Show>
      <View {...look.SOFTKEY_BAR} color={COLORS.softkeyBar}>
        <Text x={8} y={TOPS.softkey} fontSize={15}>
          {softkeys().left}
        </Text>
        <Centred y={TOPS.softkey} fontSize={15} fontWeight={700}>
          {softkeys().center}
        </Centred>
        <Text x={232} y={TOPS.softkey} mountX={1} fontSize={15}>
          {softkeys().right}
        </Text>
      </View>
    </View>
  );
}

render(() => <Scene />);
