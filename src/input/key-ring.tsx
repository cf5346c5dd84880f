import { For, type JSX } from "solid-js";
import { useTheme } from "../solid/contexts.js";
import { Responder } from "../solid/primitives.js";
import { KeypadDock } from "./dock.js";
import { KeyCap, type ScreenKey } from "./key-cap.js";

/** More than fit beside the current key on the widest of screens. */
const MOST_BESIDE = 9;

/** Keys in a ring, which turns so that the current one is in the middle. */
export function KeyRing(props: { keys: readonly ScreenKey[]; current: number }): JSX.Element {
  const theme = useTheme();
  function keysFrom(first: number, count: number): ScreenKey[] {
    const start = (props.current + first + props.keys.length) % props.keys.length;
    return props.keys.concat(props.keys).slice(start, start + count);
  }
  const beside = () => Math.min(MOST_BESIDE, (props.keys.length - 1) >> 1);
  const Keys = (row: { keys: ScreenKey[]; justify?: "start" | "end" }) => (
    <Responder
      part
      direction="row"
      justify={row.justify}
      grow={Boolean(row.justify)}
      width={row.justify && 0}
    >
      {/* By position, so that a turn only relabels the keys. */}
      <For each={row.keys.map((_, index) => index)}>
        {(index) => (
          <KeyCap
            screenKey={row.keys[index] as ScreenKey}
            shrink={0}
            padding={{ horizontal: theme().sizes.space / 2 }}
            selected={!row.justify}
            aria={{ current: !row.justify || undefined }}
            onActivate={() => row.keys[index]?.press()}
          />
        )}
      </For>
    </Responder>
  );
  return (
    <KeypadDock height={theme().sizes.softkeyBar} dir="ltr">
      <Keys keys={keysFrom(-beside(), beside())} justify="end" />
      <Keys keys={keysFrom(0, 1)} />
      <Keys keys={keysFrom(1, beside())} justify="start" />
    </KeypadDock>
  );
}
