import type { Platform } from "../../engine/runtime/platform.js";
import { hasActivities } from "../device/activities.js";
import { cloudPhoneHas } from "../device/features.js";
import { nameOf } from "../errors.js";
import { kaiosLinks } from "./kaios.js";
import type { LinkFeature, LinkService } from "./service.js";

/** Follows a link as a click does. Old Gecko follows only links that are in the page. */
export function clickLink(attributes: Partial<HTMLAnchorElement>): void {
  const link = document.body.appendChild(Object.assign(document.createElement("a"), attributes));
  link.click();
  link.remove();
}

function onCloudPhone(feature: LinkFeature) {
  if (feature === "tel" || feature === "sms")
    return cloudPhoneHas(feature === "tel" ? "TelScheme" : "SmsScheme");
  return feature === "web";
}

export function detectLinks(platform: Platform | undefined): LinkService | undefined {
  if (hasActivities()) return kaiosLinks;
  if (typeof document === "undefined") return undefined;
  const isCloudPhone = platform === "cloud-phone";
  return {
    supports: isCloudPhone ? onCloudPhone : (feature) => feature !== "share" || "share" in navigator,
    open({ href, protocol }) {
      // Cloud Phone has one window, and Back returns from the page.
      const target = /^https?:$/.test(protocol) && !isCloudPhone ? "_blank" : "";
      return Promise.resolve(clickLink({ href, target, rel: "noopener noreferrer" }));
    },
    share: (content) =>
      navigator.share(content).then(
        () => true,
        (cause: unknown) => {
          if (nameOf(cause) === "AbortError") return false;
          throw cause;
        },
      ),
  };
}
