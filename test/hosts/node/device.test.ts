import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { nodeFiles } from "../../../src/services/files/node.js";
import { nodeNetwork } from "../../../src/services/network/node.js";

const folder = mkdtempSync(join(tmpdir(), "responder-downloads-"));
const server = createServer((request, response) => response.end(request.method));
beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => (server.close(), rmSync(folder, { recursive: true })));

test("Node fetches, and saves without replacing a file", async () => {
  const response = await nodeNetwork.fetch(`http://127.0.0.1:${server.address().port}/`, {
    method: "REPORT",
  });
  expect(await response.text()).toBe("REPORT");
  const downloads = join(folder, "new");
  await Promise.all([1, 2].map((byte) => nodeFiles(downloads).save("a.txt", Uint8Array.of(byte))));
  expect(readdirSync(downloads)).toEqual(["a (2).txt", "a.txt"]);
  expect(
    readdirSync(downloads)
      .map((name) => readFileSync(join(downloads, name))[0])
      .sort(),
  ).toEqual([1, 2]);
});
