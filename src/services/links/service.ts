import type { HasFeatures } from "../device/features.js";

/** "web" is an http or https address. */
export type LinkFeature = "web" | "tel" | "sms" | "mailto" | "share";

export interface ShareContent {
  /** Default: none. */
  title?: string;
  /** Default: none. */
  text?: string;
  /** Default: none. */
  url?: string;
}

export interface LinkService extends HasFeatures<LinkFeature> {
  open(url: URL): Promise<void>;
  /** Resolves to false if the user backs out. */
  share(content: ShareContent): Promise<boolean>;
}
