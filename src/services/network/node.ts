import { networkInterfaces } from "node:os";
import type { NetworkService } from "./service.js";

/** Node has no event for a change of network, so it is polled this often, in milliseconds. */
const POLL_TIME = 5000;

export const nodeNetwork: NetworkService = {
  fetch: (url, init) => fetch(url, init),
  // An interface gives itself a link-local address even with no network behind it.
  isOnline: () =>
    Object.values(networkInterfaces()).some((addresses = []) =>
      addresses.some(({ internal, address }) => !internal && !/^(fe80:|169\.254\.)/.test(address)),
    ),
  watch(listener) {
    const timer = setInterval(listener, POLL_TIME).unref();
    return () => clearInterval(timer);
  },
};
