// What KaiOS gives an app. The shapes follow the engines' WebIDL and documents: for 2.5, XMLHttpRequest, AlarmsManager,
// MozActivity, DeviceStorage, MozWakeLock, AudioChannelManager and VolumeManager; for 3, B2G, AlarmManager, WebActivity and
// SystemMessageManager, with the api-daemon's client. Each refuses what the source refuses.
import { onTestFinished, vi } from "vitest";
import { relaySystemMessages } from "../../src/tooling/kaios/worker.js";

/** A DOMError is no Error, and has only a name. */
const domError = (name) => ({ name, message: "" });

function domRequest(work) {
  const request = {};
  Promise.resolve()
    .then(work)
    .then(
      (result) => Object.assign(request, { result }).onsuccess?.(),
      (error) => Object.assign(request, { error }).onerror?.(),
    );
  return request;
}

function define(holder, members) {
  for (const [name, value] of Object.entries(members)) {
    const old = Object.getOwnPropertyDescriptor(holder, name);
    Object.defineProperty(holder, name, { value, configurable: true, writable: true });
    onTestFinished(
      () => void (old ? Object.defineProperty(holder, name, old) : Reflect.deleteProperty(holder, name)),
    );
  }
}

const requestClass = (phone) =>
  class {
    headers = {};
    constructor({ mozSystem }) {
      this.mozSystem = mozSystem;
    }
    open(method, url) {
      Object.assign(this, { method, url });
    }
    setRequestHeader(name, value) {
      this.headers[name] = value;
    }
    send(body) {
      phone.requests.push(Object.assign(this, { body }));
    }
    abort() {
      this.aborted = true;
      this.onabort();
    }
    answer(status, headers, text, responseURL = this.url) {
      const response = new TextEncoder().encode(text).buffer;
      Object.assign(this, {
        status,
        statusText: "",
        response,
        responseURL,
        getAllResponseHeaders: () => headers,
      });
      this.onload();
    }
  };

const audioClass = (phone, isOld) =>
  class {
    mozAudioChannelType = "normal";
    paused = true;
    duration = NaN;
    #time = 0;
    set src(address) {
      // The channel is fixed once loading has begun.
      phone.sounds.push(Object.assign(this, { address, channel: this.mozAudioChannelType }));
    }
    get currentTime() {
      return this.#time;
    }
    set currentTime(time) {
      if (isOld && isNaN(this.duration)) throw domError("InvalidStateError");
      this.#time = time;
    }
    play() {
      this.paused = false;
      return isOld ? undefined : Promise.resolve();
    }
    pause() {
      this.paused = true;
      this.onpause?.();
    }
    arrive(duration) {
      this.duration = duration;
      for (const type of ["durationchange", "loadedmetadata", "playing", "timeupdate"]) this[`on${type}`]();
    }
    removeAttribute() {}
    load() {}
  };

/** KaiOS 3 runs the package's real worker. */
function installWorker(phone) {
  const handlers = {};
  const page = new EventTarget();
  const client = {
    postMessage: (data) => page.dispatchEvent(new MessageEvent("message", { data })),
    focus: async () => phone.launches++,
  };
  const subscribed = new Set();
  const registration = {
    systemMessageManager: { subscribe: async (name) => void subscribed.add(name) },
    showNotification: async (title, { tag }) => void new Notification(title, { tag }),
    getNotifications: async ({ tag }) => phone.notifications.filter((each) => each.tag === tag),
  };
  async function openWindow(url) {
    if (phone.refusesWindows) throw domError("InvalidAccessError");
    phone.launches += Number(url === "/index.html");
    return client;
  }
  const clients = { matchAll: async () => (phone.isClosed ? [] : [client]), openWindow };
  const addEventListener = (type, handler) => (handlers[type] = handler);
  const fire = (type, event) => new Promise((waitUntil) => handlers[type]({ ...event, waitUntil }));
  async function register(url) {
    phone.worker = url;
    relaySystemMessages({ clients, registration, addEventListener }, "Tides");
  }
  define(navigator, {
    serviceWorker: Object.assign(page, { register, ready: Promise.resolve(registration) }),
  });
  phone.ring = (alarm) =>
    subscribed.has("alarm") && fire("systemmessage", { name: "alarm", data: { json: () => alarm } });
  phone.click = (notification) => fire("notificationclick", { notification });
}

/** The daemon's client comes as three scripts, each of which needs the one before. */
function installDaemon(phone) {
  const append = document.head.appendChild.bind(document.head);
  const loaded = [];
  let isConnected = false;
  class Session {
    open(kind, host, _token, { onsessionconnected }) {
      isConnected = kind === "websocket" && host === "localhost";
      onsessionconnected();
    }
  }
  const volume = {
    requestVolumeUp: async () => phone.volume++,
    requestVolumeDown: async () => phone.volume--,
  };
  const get = async (session) => isConnected && session instanceof Session && volume;
  const all = ["shared/core", "shared/session", "audiovolumemanager/service"];
  vi.spyOn(document.head, "appendChild").mockImplementation((node) => {
    if (node.localName !== "script") return append(node);
    if (node.src !== `http://127.0.0.1/api/v1/${all[loaded.length]}.js`) return node.onerror();
    if (loaded.push(node) === all.length)
      define(globalThis, { lib_session: { Session }, lib_audiovolume: { AudioVolumeManager: { get } } });
    node.onload();
  });
}

/** Makes this page a KaiOS app of the version "2.5" or "3", until the test ends. Returns the phone. */
export function installKaios(version) {
  const isOld = version === "2.5";
  const phone = {
    requests: [],
    sounds: [],
    alarms: [],
    notifications: [],
    activities: [],
    locks: [],
    files: {},
  };
  Object.assign(phone, { volume: 5, launches: 0, answerActivity: () => undefined });
  phone.channels = Object.assign(new EventTarget(), { volumeControlChannel: "normal", headphones: true });

  let lastId = 0;
  function addAlarm(date, data) {
    if (!(date instanceof Date)) throw domError("InvalidAccessError");
    phone.alarms.push({ id: ++lastId, date, data: JSON.parse(JSON.stringify(data)) });
    return lastId;
  }
  const remove = (id) => void (phone.alarms = phone.alarms.filter((each) => each.id !== id));
  const runActivity = async (name, data) => (phone.activities.push({ name, data }), phone.answerActivity());
  const addNamed = (blob, name) =>
    domRequest(() => {
      if (phone.isFull) throw domError("NS_ERROR_FILE_NO_DEVICE_SPACE");
      if (name in phone.files) throw domError("NoModificationAllowedError");
      if (/^\/|~|(^|\/)\.\.?(\/|$)/.test(name)) throw domError("SecurityError");
      phone.files[name] = blob;
      return `/sdcard/${name}`;
    });
  const common = {
    getDeviceStorage: (name) => (name === "sdcard" ? { addNamed } : null),
    requestWakeLock: (topic) => (phone.locks.push(topic), { unlock: () => phone.locks.pop() }),
  };

  class Notification {
    static permission = "granted";
    constructor(title, options) {
      phone.notifications.push(Object.assign(this, { title, ...options }));
    }
    close() {
      phone.notifications = phone.notifications.filter((each) => each !== this);
    }
  }
  define(globalThis, {
    XMLHttpRequest: requestClass(phone),
    Audio: audioClass(phone, isOld),
    Notification,
    focus() {},
  });

  if (isOld) {
    const handlers = {};
    Notification.get = async ({ tag }) => phone.notifications.filter((each) => each.tag === tag);
    define(globalThis, {
      MozActivity: function ({ name, data }) {
        return domRequest(() => runActivity(name, data).catch((reason) => Promise.reject(domError(reason))));
      },
    });
    define(navigator, {
      ...common,
      mozAudioChannelManager: phone.channels,
      volumeManager: { requestUp: () => phone.volume++, requestDown: () => phone.volume-- },
      mozAlarms: {
        getAll: () => domRequest(() => [...phone.alarms]),
        add: (date, zone, data) =>
          domRequest(() => /^(honor|ignore)Timezone$/.test(zone) && addAlarm(date, data)),
        remove,
      },
      mozApps: { getSelf: () => domRequest(() => ({ launch: () => phone.launches++ })) },
      mozSetMessageHandler: (name, handler) => (handlers[name] = handler),
    });
    phone.ring = (alarm) => handlers.alarm(alarm);
    phone.click = ({ tag }) => handlers.notification({ tag, clicked: true });
  } else {
    define(globalThis, {
      WebActivity: function (name, data) {
        this.start = () => runActivity(name, data);
      },
    });
    const alarmManager = {
      getAll: async () => [...phone.alarms],
      add: async ({ date, data }) => addAlarm(date, data),
      remove,
    };
    define(navigator, { b2g: { ...common, audioChannelManager: phone.channels, alarmManager } });
    installWorker(phone);
    installDaemon(phone);
  }
  return phone;
}
