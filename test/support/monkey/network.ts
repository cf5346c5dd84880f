export const NETWORK_CONDITIONS = ["good", "good", "slow", "slow", "flaky", "flaky", "silent", "offline"];
const MOST_KEYS_OF_DELAY = 8;

const unreachable = () => Promise.reject(new TypeError("Failed to fetch"));

/** The ways in which a request fails. Each gets the function that would deliver it to its server. */
const FAULTS = {
  "lost requests": unreachable,
  "lost answers": (deliver) => deliver().then(unreachable),
  "server errors": async () => new Response("Try later", { status: 503 }),
  "sign-in pages": async () =>
    new Response("<html><body>Sign in to this Wi-Fi</body></html>", {
      headers: { "content-type": "text/html" },
    }),
  async "answers cut short"(deliver) {
    const response = await deliver();
    if (!response.body) return unreachable();
    const bytes = new Uint8Array(await response.arrayBuffer());
    const body = new ReadableStream({
      start: (stream) => stream.enqueue(bytes.subarray(0, bytes.length >> 1)),
      pull: (stream) => stream.error(new TypeError("terminated")),
    });
    return new Response(body, response);
  },
};

/** A `fetch` that reaches only `serve`. Delays are counted in keys, and answers may overtake each other. */
export function createNetwork(serve, { dice, count, conditions }) {
  const waiting = new Set();

  function exchange(url, init) {
    const deliver = async () => serve(url, init);
    if (conditions.network === "offline") return unreachable();
    if (conditions.network !== "flaky" || !dice.oneIn(3)) return deliver();
    const fault = dice.pick(Object.keys(FAULTS));
    count(`network: ${fault}`);
    return FAULTS[fault](deliver);
  }

  return {
    fetch: (url, init = {}) =>
      new Promise((resolve, reject) => {
        init.signal?.throwIfAborted();
        count("network: requests");
        const send = () => exchange(String(url), init).then(resolve, reject);
        if (conditions.network !== "slow" && conditions.network !== "silent") return void send();
        count("network: slow requests");
        const request = { send, keysLeft: dice.below(MOST_KEYS_OF_DELAY) };
        waiting.add(request);
        init.signal?.addEventListener("abort", () => waiting.delete(request) && reject(init.signal.reason));
      }),

    isBusy: () => waiting.size > 0,

    /** Lets one key's worth of time pass. */
    tick() {
      if (conditions.network === "silent") return;
      for (const request of waiting) if (request.keysLeft-- === 0 && waiting.delete(request)) request.send();
    },

    /** Drops the requests of an applet that has been killed. */
    cut() {
      if (waiting.size > 0) count("kills: during a request");
      waiting.clear();
    },
  };
}
