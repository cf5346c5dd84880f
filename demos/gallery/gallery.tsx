import { createComputed, createMemo, createSignal, For, Show } from "solid-js";
import { createStore } from "solid-js/store";
import {
  LocaleProvider,
  MenuItem,
  Navigator,
  Softkey,
  SoftkeyBar,
  TextMenu,
  ThemeProvider,
  TitleWindow,
  useNavigator,
  useTheme,
} from "solid-responder";
import { CATALOGUE } from "./catalogue.js";
import { KeptContext } from "./kept.js";
import { LANGUAGES, LookMenu, THEMES, type Look, type LookMenuProps } from "./look-menu.js";
import { useText } from "./text.js";

type GalleryProps = Pick<LookMenuProps, "onScreenSize">;

/** Every component, in any theme, language and screen size. */
export function Gallery(props: GalleryProps) {
  // Under a provider with no props, useTheme() gives the handset's settings, whatever is chosen further in.
  return (
    <ThemeProvider>
      <Pages onScreenSize={props.onScreenSize} />
    </ThemeProvider>
  );
}

function Pages(props: GalleryProps) {
  const handset = useTheme();
  const [look, setLook] = createStore<Look>({ theme: "light", language: "en", largeText: false });
  const wantsLargeText = createMemo(() => handset().sizes.font > (handset().compact ? 12 : 16));
  // The menu's choice holds until the handset's setting changes.
  createComputed(() => setLook("largeText", wantsLargeText()));
  return (
    <ThemeProvider theme={THEMES[look.theme].theme} largeText={look.largeText}>
      <LocaleProvider locale={LANGUAGES[look.language].locale}>
        <KeptContext.Provider value={new Map()}>
          <Navigator>
            <Home look={look} onChange={(change) => setLook(change)} onScreenSize={props.onScreenSize} />
          </Navigator>
        </KeptContext.Provider>
      </LocaleProvider>
    </ThemeProvider>
  );
}

function Home(props: Omit<LookMenuProps, "onClose">) {
  const t = useText();
  const navigator = useNavigator();
  const [choosing, setChoosing] = createSignal(false);
  const title = () => t("Gallery", "ギャラリー", "गैलरी", "المعرض");
  return (
    <TitleWindow title={title()}>
      <TextMenu label={title()}>
        <For each={CATALOGUE}>
          {([icon, Page, name]) => (
            <MenuItem icon={icon} onSelect={() => navigator.push(() => <Page />)}>
              {t(...name)}
            </MenuItem>
          )}
        </For>
      </TextMenu>
      <SoftkeyBar>
        <Softkey slot="options" onPress={() => setChoosing(true)}>
          {t("Look", "表示", "रूप", "المظهر")}
        </Softkey>
      </SoftkeyBar>
      <Show when={choosing()}>
        <LookMenu {...props} onClose={() => setChoosing(false)} />
      </Show>
    </TitleWindow>
  );
}
