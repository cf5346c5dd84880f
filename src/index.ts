// All that components are made of. The package's entry passes every name on, so ours use nothing that an author cannot.
export { Stack } from "./collections/stack.js";
export type {
  EventMap,
  EventType,
  KeyEvent,
  KeyEventType,
  KeyPayload,
  PointerMovePayload,
  PointerPayload,
  ResponderEvent,
  ScrollState,
  SoftkeyPosition,
} from "./engine/events/events.js";
export type { EventHandler, HandlerRule } from "./engine/events/handlers.js";
export type { Key } from "./engine/events/keys.js";
export type { EventSelector } from "./engine/events/selector.js";
export type { TracerRule } from "./engine/events/tracers.js";
export type { FocusDirection } from "./engine/focus/spatial.js";
export type { Insets, Spacing } from "./engine/geometry/insets.js";
export { clamp, type Rect } from "./engine/geometry/rect.js";
export type {
  Drawable,
  Graphics,
  ImageOptions,
  Matrix,
  Point,
  ShapeStyle,
  TextOptions,
} from "./engine/paint/graphics.js";
export type { TextInk } from "./engine/paint/text.js";
export { checkOptions } from "./engine/runtime/options.js";
export type { NavigationMode, Platform } from "./engine/runtime/platform.js";
export type { RowRange, RowSource } from "./engine/scroll/lines.js";
export type { CurrentRow, RowView } from "./engine/scroll/row-anchor.js";
export { thumbSpan } from "./engine/scroll/thumb.js";
export { toAsciiDigits } from "./engine/text/digits.js";
export { commonEnds } from "./engine/text/common-ends.js";
export { startsRightToLeft } from "./engine/text/direction.js";
export { lineMetrics, type Font, type InkOverhang, type LineMetrics } from "./engine/text/font.js";
export type { TextFragment } from "./engine/text/fragments.js";
export { graphemeBoundaries, graphemes } from "./engine/text/graphemes.js";
export type { MeasureWidth } from "./engine/text/measurer.js";
export { Paragraph, type ParagraphOptions, type TextLine } from "./engine/text/paragraph.js";
export { INLINE_BOX, type TextRun } from "./engine/text/runs.js";
export type { LineEnd } from "./engine/text/wrap.js";
export { channelsOf, contrastOf, type Channels } from "./engine/tree/contrast.js";
export { AppletError, type ErrorPhase } from "./engine/tree/errors.js";
export type {
  Alignment,
  AriaStates,
  Arrows,
  BoxStyle,
  Color,
  Corners,
  TextDirection,
  Fill,
  Gradient,
  Justification,
  PlaceKeeper,
  Shadow,
  StateStyle,
  TextInput,
} from "./engine/tree/props.js";
export type {
  AppliedTheme,
  ComponentStyle,
  ComponentStyles,
  Theme,
  ThemeColors,
  ThemeSizes,
} from "./engine/tree/theme.js";
export type { Keymap } from "./hosts/dom/keymap.js";
export { mount, type MountOptions } from "./hosts/dom/mount.js";
export { Screen, type ScreenProps, type ScreenRef } from "./hosts/dom/screen.js";
export type { TextRenderer } from "./engine/text/renderers.js";
export { PointerProvider, type PointerProviderProps } from "./input/pointer/provider.js";
export { KEYPAD_WORDS } from "./input/words.js";
export {
  createCameraDevice,
  type CameraDevice,
  type CameraOptions,
  type CameraState,
} from "./services/camera/camera.js";
export type { Size } from "./services/camera/picture.js";
export type { CameraFailure } from "./services/camera/stream.js";
export { loadFont, type FontFiles } from "./services/fonts/load-font.js";
export type { Easing, Timing } from "./services/motion/animate.js";
export {
  coverPages,
  fade,
  fadePages,
  rise,
  slideIn,
  slidePages,
  zoom,
  zoomPages,
  type MotionStyle,
  type MotionEffect,
  type PageTransition,
} from "./services/motion/effects.js";
export { Motion, type MotionProps } from "./services/motion/motion.js";
export { MotionProvider, type MotionProviderProps } from "./services/motion/provider.js";
export { createTween } from "./services/motion/tween.js";
export {
  ImageDecoderContext,
  type DecodeImage,
  type EncodedImage,
  type ShrinkTo,
} from "./services/pictures/decoder.js";
export type { Migration } from "./services/storage/config-record.js";
export type { Config, ConfigOptions } from "./services/storage/config.js";
export { createConfig } from "./services/storage/create-config.js";
export { createMemoryStorage } from "./services/storage/memory.js";
export { StorageProvider, type StorageProviderProps } from "./services/storage/provider.js";
export { StorageError, type StorageErrorKind } from "./services/storage/storage-error.js";
export type { AppletStorage, StorageChanges } from "./services/storage/storage.js";
export { useStorage } from "./services/storage/use-storage.js";
export { whyNotJson, type JsonValue, type StoredValue } from "./services/storage/values.js";
export { createFrameLoop } from "./services/time/frame-loop.js";
export { createTask, type Task } from "./services/time/task.js";
export { createTimer, type Timer } from "./services/time/timer.js";
export {
  Softkey,
  SoftkeyBar,
  type SoftkeyBarProps,
  type SoftkeyProps,
  type SoftkeySlot,
} from "./softkeys/softkeys.js";
export { SubmitContext, usePress } from "./softkeys/submit.js";
export {
  Application,
  useApplication,
  type ApplicationProps,
  type ApplicationRef,
} from "./solid/application.js";
export { asLayer, takesRoom } from "./solid/children.js";
export { useLocale, useTheme, type AppliedLocale } from "./solid/contexts.js";
export { useDetachedLayers, type ShowLayer } from "./solid/detached-layers.js";
export type { EventProp, EventProps, LifecycleProps } from "./solid/event-props.js";
export { createGuard, type Guard } from "./solid/guard.js";
export { createResponderRef, useResponder, useTextMeasure, type TextMeasure } from "./solid/hooks.js";
export { isUnderSuspense, onDispose } from "./solid/internals.js";
export { createPlaceMemory, type PlaceMemory } from "./solid/place.js";
export { Label, Layer, Responder } from "./solid/primitives.js";
export type {
  CommonProps,
  ContentSize,
  ControlProps,
  DisplayProps,
  OverlayProps,
  KeyTable,
  LabelProps,
  LayerProps,
  LayoutProps,
  ResponderProps,
  StateStyleProps,
  TextProps,
  TextStyle,
} from "./solid/responder-props.js";
export type { FocusMoves, ResponderRef } from "./solid/responder-ref.js";
export { Handler, Tracer, type HandlerProps, type TracerProps } from "./solid/rules.js";
export { createStrictMemo } from "./solid/strict-memo.js";
export { VirtualRows, type VirtualRowsProps, type VirtualRowsRef } from "./solid/virtual-rows.js";
export { CORE_WORDS, provideLocale, useWords, type LocaleChoice } from "./theme/locale.js";
export { ThemeProvider, type ThemeProviderProps } from "./theme/theme-provider.js";
export { FONT_FAMILY, lightTheme } from "./theme/theme.js";
