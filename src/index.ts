// All that components are made of. The package's entry, components/index.ts, passes on a named list.
export { mount, type MountOptions } from "./browser/mount.js";
export type { Keymap } from "./browser/keymap.js";
export { Screen, type ScreenProps, type ScreenRef } from "./browser/screen.js";
export type { EventMap, EventType, KeyEvent, ResponderEvent, ScrollState } from "./events/events.js";
export type { EventHandler, HandlerRule } from "./events/handlers.js";
export type { Key } from "./events/keys.js";
export type { TracerRule } from "./events/tracers.js";
export type { FocusDirection } from "./focus/spatial.js";
export type { Spacing } from "./geometry/insets.js";
export { clamp, type Rect } from "./geometry/rect.js";
export type { Drawable, Graphics } from "./paint/graphics.js";
export { useLocale, useWords } from "./solid/appearance.js";
export {
  Application,
  useApplication,
  type ApplicationProps,
  type ApplicationRef,
} from "./solid/application.js";
export { Label, type LabelProps } from "./solid/label.js";
export { Layer, type LayerProps } from "./solid/layer.js";
export { CORE_WORDS, type AppliedLocale } from "./solid/locale.js";
export { provideLocale, ThemeProvider, type ThemeProviderProps } from "./solid/providers.js";
export type { CommonProps, ContentSize, KeyTable, ResponderProps } from "./solid/responder-props.js";
export type { ResponderRef } from "./solid/responder-ref.js";
export { createResponderRef, Responder } from "./solid/responder.js";
export { Handler, Tracer, type HandlerProps, type TracerProps } from "./solid/rules.js";
export { useResponder, useScope, useTextStyle, useTheme } from "./solid/scope.js";
export { Softkey, SoftkeyBar, type SoftkeyBarProps, type SoftkeyProps } from "./solid/softkeys.js";
export { checkOptions } from "./runtime/options.js";
export { createGuard, onEnd } from "./solid/reactivity.js";
export { FONT_FAMILY, lightTheme, type AppliedTheme, type Theme, type ThemeColors } from "./solid/theme.js";
export { createTimer, type Timer } from "./solid/timer.js";
export { startsRightToLeft } from "./text/direction.js";
export { lineMetrics, type Font } from "./text/font.js";
export { graphemeBoundaries, graphemes } from "./text/graphemes.js";
export { TextBlock } from "./text/text-block.js";
export { wrap } from "./text/wrap.js";
export type { AppletError } from "./tree/errors.js";
export { useDetachedLayers } from "./solid/detached-layers.js";
export { rememberChild } from "./focus/memory.js";
export { ImageDecoder, type EncodedImage } from "./solid/image-decoder.js";
export { visualOrder } from "./text/direction.js";
export type { MeasureText } from "./text/measurer.js";
export { createFrameLoop } from "./solid/frame-loop.js";
export { createTask, type Task } from "./solid/task.js";
export { createConfig } from "./browser/config.js";
export { useStorage } from "./browser/storage.js";
export type { Config, ConfigOptions } from "./solid/config.js";
export { StorageError, type StorageErrorKind } from "./solid/storage-error.js";
export { createMemoryStorage } from "./solid/storage-memory.js";
export { StorageProvider, type StorageProviderProps } from "./solid/storage-provider.js";
export type { StoredValue } from "./solid/storage-values.js";
export type { AppletStorage, StorageChanges } from "./solid/storage.js";
export {
  createCameraDevice,
  type CameraDevice,
  type CameraOptions,
  type CameraState,
} from "./browser/camera.js";
export { Stack } from "./collections/stack.js";
export { createStrictMemo } from "./solid/strict-memo.js";
export { toAsciiDigits } from "./text/digits.js";
export type { Platform } from "./solid/platform.js";
export { takesRoom } from "./solid/jsx-node.js";
export { readCharacters } from "./browser/keyboard.js";
export { JsxNode } from "./solid/jsx-node.js";
