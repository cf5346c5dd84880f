import { createEffect, createMemo, createSelector, createSignal, For, onMount, Show } from "solid-js";
import { render } from "solid-js/web";
import { ROWS, SOFTKEYS, titleAfter } from "../applets/scene.js";
import { COLORS, DIALOG_SOFTKEYS, FAMILY, ROWS_SHOWN, thumbAt } from "./look.js";
import { onKeys, START } from "./state.js";

const STYLES = `
  * { box-sizing: border-box; outline: none; }
  main { position: relative; contain: strict; width: 240px; height: 320px; font: 16px/22px "${FAMILY}"; color: ${COLORS.text}; }
  h1 { margin: 0; padding-top: 7px; height: 36px; font: bold 17px/23px "${FAMILY}"; text-align: center;
    background: ${COLORS.titleBar}; color: ${COLORS.onAccent}; }
  ul { contain: content; margin: 8px; padding: 0; width: 218px; list-style: none; }
  li { padding: 5px 8px 7px; border-radius: 8px; white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
  .focused, button { background: ${COLORS.accent}; color: ${COLORS.onAccent}; }
  .thumb { position: absolute; left: 228px; width: 3px; height: 12px; background: ${COLORS.thumb}; }
  .backdrop { position: absolute; inset: 0 0 30px; display: flex; align-items: center; background: ${COLORS.backdrop}; }
  .dialog { flex: 1; margin: 12px; padding: 11px 12px 12px; border-radius: 12px; text-align: center;
    background: ${COLORS.background}; }
  button { display: block; margin-top: 13px; padding: 0 0 2px; width: 100%; height: 34px; border: 0; border-radius: 8px;
    font: bold 16px/22px "${FAMILY}"; }
  footer { position: absolute; inset: auto 0 0; display: grid; grid-template-columns: 1fr auto 1fr; padding: 4px 8px 6px;
    font-size: 15px; line-height: 20px; background: ${COLORS.softkeyBar}; }
  footer > :last-child { text-align: right; }
`;

function Scene(props) {
  const [state, setState] = createSignal(START);
  onKeys(state, setState);
  const first = createMemo(() => state().first);
  const open = createMemo(() => state().open);
  const shown = createMemo(() => Array.from({ length: ROWS_SHOWN }, (_, row) => first() + row));
  const isFocused = createSelector(() => (open() ? -1 : state().index));
  const softkeys = () => (open() ? DIALOG_SOFTKEYS : SOFTKEYS);

  function Row(row) {
    let element;
    createEffect(() => props.realFocus && isFocused(row.index) && element.focus({ preventScroll: true }));
    return (
      <li
        ref={(made) => (element = made)}
        role="option"
        tabindex={props.realFocus ? -1 : undefined}
        classList={{ focused: isFocused(row.index) }}
      >
        {ROWS[row.index]}
      </li>
    );
  }

  return (
    <main>
      <style>{STYLES}</style>
      <h1>{titleAfter(state().presses)}</h1>
      <ul role="listbox">
        <For each={shown()}>{(index) => <Row index={index} />}</For>
      </ul>
      <div class="thumb" style={{ top: `${thumbAt(first(), ROWS.length).y}px` }} />
      <Show when={open()}>
        <div class="backdrop">
          <div class="dialog" role="alertdialog">
            {ROWS[state().index]}
            <button ref={(button) => onMount(() => props.realFocus && button.focus({ preventScroll: true }))}>
              OK
            </button>
          </div>
        </div>
      </Show>
      <footer>
        <span>{softkeys().left}</span>
        <b>{softkeys().center}</b>
        <span>{softkeys().right}</span>
      </footer>
    </main>
  );
}

export const runInDom = (realFocus) => render(() => <Scene realFocus={realFocus} />, document.body);
