import type { JSX } from "solid-js";
import { DeviceContext, type DeviceServices } from "../services/device/provider.js";
import { ImageDecoderContext, type DecodeImage } from "../services/pictures/decoder.js";
import { StorageProvider } from "../services/storage/provider.js";
import type { AppletStorage } from "../services/storage/storage.js";
import { provideLocale as LocaleProvider } from "../theme/locale.js";
import { ThemeProvider } from "../theme/theme-provider.js";
import type { HandsetOptions } from "./options.js";

interface TestProvidersProps {
  options: HandsetOptions;
  storage: AppletStorage;
  decode: DecodeImage;
  services: DeviceServices;
  children: JSX.Element;
}

/** Gives the applet under test its theme, locale, storage, image decoder and fake device. */
export function TestProviders(props: TestProvidersProps): JSX.Element {
  return (
    <ThemeProvider theme={props.options.theme} largeText={props.options.largeText}>
      <LocaleProvider locale={props.options.locale}>
        <StorageProvider storage={props.storage}>
          {/* eslint-disable solid/reactivity -- one decoder and one device serve a whole test */}
          <ImageDecoderContext.Provider value={props.decode}>
            <DeviceContext.Provider value={props.services}>{props.children}</DeviceContext.Provider>
          </ImageDecoderContext.Provider>
          {/* eslint-enable */}
        </StorageProvider>
      </LocaleProvider>
    </ThemeProvider>
  );
}
