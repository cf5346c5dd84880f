import { For, Show } from "solid-js";
import {
  arabic,
  classicTheme,
  darkTheme,
  highContrastTheme,
  hindi,
  japanese,
  lightTheme,
  MenuItem,
  monochromeTheme,
  Submenu,
  TitleMenu,
  useApplication,
} from "solid-responder";
import { berryTheme } from "./brand.js";
import { useText, type Texts } from "./text.js";

export const THEMES = {
  light: { theme: lightTheme, name: ["Light", "ライト", "हल्की", "فاتح"] },
  dark: { theme: darkTheme, name: ["Dark", "ダーク", "गहरी", "داكن"] },
  contrast: {
    theme: highContrastTheme,
    name: ["High contrast", "高コントラスト", "उच्च कंट्रास्ट", "تباين عالٍ"],
  },
  classic: { theme: classicTheme, name: ["Classic", "クラシック", "क्लासिक", "كلاسيكي"] },
  berry: { theme: berryTheme, name: ["Berry", "ベリー", "बेरी", "توتي"] },
  monochrome: { theme: monochromeTheme, name: ["Monochrome", "モノクロ", "एकरंगी", "أحادي اللون"] },
} as const;

export const LANGUAGES = {
  en: { locale: "en", name: "English" },
  ja: { locale: japanese, name: "日本語" },
  hi: { locale: hindi, name: "हिन्दी" },
  ar: { locale: arabic, name: "العربية" },
};

const SIZES = [
  { width: 240, height: 320 },
  { width: 240, height: 294 },
  { width: 320, height: 240 },
  { width: 128, height: 160 },
];

export interface Look {
  theme: keyof typeof THEMES;
  language: keyof typeof LANGUAGES;
  largeText: boolean;
}

export interface LookMenuProps {
  look: Look;
  onChange: (change: Partial<Look>) => void;
  /** Only a page around the applet can change its screen. */
  onScreenSize?: (size: { width: number; height: number }) => void;
  onClose: () => void;
}

const keysOf = <Table extends object>(table: Table) => Object.keys(table) as (keyof Table)[];

export function LookMenu(props: LookMenuProps) {
  const t = useText();
  const screen = useApplication();
  return (
    <TitleMenu title={t("Look", "表示", "रूप", "المظهر")} onClose={props.onClose}>
      <Submenu accessKey="1" label={t("Theme", "テーマ", "थीम", "السمة")}>
        <For each={keysOf(THEMES)}>
          {(theme) => (
            <MenuItem checked={props.look.theme === theme} onSelect={() => props.onChange({ theme })}>
              {t(...(THEMES[theme].name as Texts))}
            </MenuItem>
          )}
        </For>
      </Submenu>
      <Submenu accessKey="2" label={t("Language", "言語", "भाषा", "اللغة")}>
        <For each={keysOf(LANGUAGES)}>
          {(language) => (
            <MenuItem
              checked={props.look.language === language}
              onSelect={() => props.onChange({ language })}
            >
              {LANGUAGES[language].name}
            </MenuItem>
          )}
        </For>
      </Submenu>
      <MenuItem
        accessKey="3"
        checked={props.look.largeText}
        onSelect={() => props.onChange({ largeText: !props.look.largeText })}
      >
        {t("Large text", "大きい文字", "बड़ा पाठ", "نص كبير")}
      </MenuItem>
      <Show when={props.onScreenSize}>
        <Submenu accessKey="4" label={t("Screen", "画面", "स्क्रीन", "الشاشة")}>
          <For each={SIZES}>
            {(size) => (
              <MenuItem
                checked={size.width === screen.width && size.height === screen.height}
                onSelect={() => props.onScreenSize?.(size)}
              >
                {size.width}x{size.height}
              </MenuItem>
            )}
          </For>
        </Submenu>
      </Show>
    </TitleMenu>
  );
}
