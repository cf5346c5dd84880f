import { checkOptions } from "../../engine/runtime/options.js";
import { withDeviceErrors, unsupported } from "../device/device-error.js";
import { createFeatures } from "../device/features.js";
import { useService } from "../device/provider.js";
import { detectLinks } from "./browser.js";
import type { LinkFeature, LinkService, ShareContent } from "./service.js";

export interface Links {
  /** Returns whether the platform has this feature. It is reactive, because Cloud Phone reports its features shortly after the start. */
  readonly supports: (feature: LinkFeature) => boolean;
  /** Opens an `http:`, `https:`, `tel:`, `sms:` or `mailto:` URL in the system's app for it. Any other scheme rejects as "unsupported". */
  readonly open: (url: string) => Promise<void>;
  /** Lets the user choose an app to share this with. Resolves to false if the user cancels. */
  readonly share: (content: ShareContent) => Promise<boolean>;
}

const ACTIONS = { web: "open web pages", tel: "make calls", sms: "send messages", mailto: "send mail" };

/** Returns functions that open URLs in other apps and share text with them. Call them from a key handler. */
export function useLinks(): Links {
  const service = useService("useLinks()", "links", detectLinks);
  const { supports, use } = createFeatures<LinkFeature, LinkService>(service);
  return {
    supports,
    async open(url) {
      // An address may come from a stranger's page, and `javascript:` would run in the app.
      const scheme = /^\s*(https?|tel|sms|mailto):/i.exec(url)?.[1]?.toLowerCase();
      if (!scheme) throw unsupported("open that kind of address");
      const feature = scheme.startsWith("http") ? "web" : (scheme as keyof typeof ACTIONS);
      await withDeviceErrors("open the address", () =>
        use(feature, ACTIONS[feature], (links) => links.open(new URL(url))),
      );
    },
    async share(content) {
      checkOptions("share()", content, "title text url");
      return withDeviceErrors("share", () => use("share", "share", (links) => links.share(content)));
    },
  };
}
