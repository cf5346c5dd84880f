import { refuse, type App } from "./options.js";

type Permissions = NonNullable<App["permissions"]>;

const names = (list: string) => list.split(/\s+/);

// These lists follow PermissionsTable.jsm, in the engines of both 2.5 and 3.
const OPEN =
  names(`geolocation alarms desktop-notification audio-channel-normal audio-channel-content audio-capture
  video-capture push serviceworker storage`);
const TAKE_ACCESS = names(`contacts device-storage:pictures device-storage:videos device-storage:music
  device-storage:sdcard`);
const PRIVILEGED = [
  ...TAKE_ACCESS,
  ...names(`systemXHR tcp-socket udp-socket camera speech-recognition browser mobilenetwork fmradio input nfc
    audio-channel-notification audio-channel-alarm audio-channel-system speaker-control feature-detection mobileid
    volumemanager bluetooth datacall powersupply usb virtualcursor web-view worker-activity`),
];
const CERTIFIED =
  names(`settings sms telephony mobileconnection power permissions webapps-manage wifi-manage downloads
  flip cellbroadcast voicemail wappush device-storage:apps device-storage:crashes audio-channel-telephony
  audio-channel-ringer audio-channel-publicnotification background-sensors`);
const KNOWN = [...OPEN, ...PRIVILEGED, ...CERTIFIED];

function check(name: string, { access }: Permissions[string], mayBeCertified: boolean): void {
  const field = `permissions.${name}`;
  const meant = KNOWN.find((each) => each.toLowerCase() === name.toLowerCase());
  if (meant && meant !== name) refuse("permissions", name, `KaiOS spells it "${meant}"`);
  if (CERTIFIED.includes(name) && !mayBeCertified)
    refuse("permissions", name, "KaiOS grants it only to the apps that are built into a phone");
  if (TAKE_ACCESS.includes(name) && !access)
    refuse(`${field}.access`, undefined, 'KaiOS drops this permission without one, such as "readwrite"');
  if (access && meant && !TAKE_ACCESS.includes(name) && !CERTIFIED.includes(name))
    refuse(`${field}.access`, access, "This permission takes none, and KaiOS would drop it");
}

/** Throws for a permission that KaiOS would deny whatever the type. Returns those that it is not known to have. */
export function checkPermissions({ permissions = {}, extra }: App): string[] {
  for (const [name, permission] of Object.entries(permissions))
    check(name, permission, extra?.["type"] !== undefined);
  return Object.keys(permissions).filter((name) => !KNOWN.includes(name));
}

export interface Need {
  /** The function that the applet imports. */
  readonly user: string;
  readonly permissions: Permissions;
}

/** The author's permissions with those that the applet's services need, and the least type that is granted them all. */
export function permissionsAndTypeOf(
  app: App,
  needs: readonly Need[],
): { type: string; permissions?: Permissions } {
  const permissions = { ...app.permissions };
  for (const need of needs)
    for (const [name, needed] of Object.entries(need.permissions)) {
      const own = permissions[name];
      if (needed.access && own?.access === "readonly")
        refuse(`permissions.${name}.access`, own.access, `${need.user} writes files. Give "readwrite"`);
      permissions[name] = { ...needed, ...own };
    }
  const privileged = Object.keys(permissions).find((name) => PRIVILEGED.includes(name));
  if (privileged && app.type === "web") {
    const user = needs.find((need) => privileged in need.permissions)?.user;
    const what = user ? `"${privileged}", which ${user} needs` : `"${privileged}"`;
    refuse("type", app.type, `KaiOS denies such an app ${what}. Leave \`type\` out, or give "privileged"`);
  }
  return {
    type: app.type ?? (privileged ? "privileged" : "web"),
    permissions: Object.keys(permissions).length > 0 ? permissions : undefined,
  };
}
