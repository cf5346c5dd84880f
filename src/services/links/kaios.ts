import { startActivity } from "../device/activities.js";
import type { LinkService } from "./service.js";

/** People write a bare percent sign, which stands for itself. */
const decoded = (text: string) => decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, "%25"));

function activityFor(url: URL): [name: string, data: object] {
  if (url.protocol === "mailto:") return ["new", { type: "mail", url: url.href }];
  if (/^https?:$/.test(url.protocol)) return ["view", { type: "url", url: url.href }];
  // Gecko 48 gives such an address no path and no query, and takes the # of *123# for a fragment.
  const [, target = "", query = ""] = /:\/*([^?]*)\??(.*)/.exec(url.href) ?? [];
  const number = decoded(target).replace(/\/$/, "");
  if (url.protocol === "tel:") return ["dial", { type: "webtelephony/number", number }];
  const body = decoded(/(?:^|&)body=([^&]*)/.exec(query)?.[1] ?? "");
  return ["new", { type: "websms/sms", number, body }];
}

export const kaiosLinks: LinkService = {
  supports: () => true,
  async open(url) {
    await startActivity(...activityFor(url));
  },
  async share({ title, text, url }) {
    const whole = [title, text, url].filter(Boolean).join("\n");
    return (await startActivity("share", { type: "text/plain", blobs: [whole] })) !== undefined;
  },
};
