import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import * as files from "node:fs/promises";
import { basename, join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { createFileStorage } from "../../../src/services/storage/files/file-storage.js";
import { createMemoryStorage } from "../../../src/services/storage/memory.js";
import { scratchFile, scratchPath } from "./support/scratch.js";

vi.mock("node:fs/promises", async (original) => {
  const real = await original();
  return { ...real, open: vi.fn(real.open), rename: vi.fn(real.rename), readFile: vi.fn(real.readFile) };
});
const real = await vi.importActual("node:fs/promises");

const LONG = "x".repeat(600);

function create() {
  const folder = scratchPath("a/saved");
  return { folder, storage: createFileStorage(folder), index: join(folder, "storage.json") };
}

test("answers as the memory storage does, in the order of the calls, and again when reopened", async () => {
  const key = fc.constantFrom("", "a", "A", "a/../../b", "__proto__", "\ud800", "é\n");
  const value = fc.constantFrom(
    null,
    0,
    "\udc00",
    [LONG],
    { a: [1] },
    new Uint8Array(),
    new Uint8Array([1, 2]),
  );
  const values = (maxLength) => fc.array(fc.tuple(key, value), { maxLength }).map(Object.fromEntries);
  const call = fc.oneof(
    fc.tuple(fc.constantFrom("get", "keys"), key),
    fc.tuple(
      fc.constant("write"),
      fc.record(
        { set: values(3), delete: fc.array(key, { maxLength: 2 }), expect: values(1) },
        { noNullPrototype: true },
      ),
    ),
  );
  const all = async (from) =>
    Promise.all((await from.keys()).map(async (name) => [name, await from.get(name)]));
  const property = fc.asyncProperty(fc.array(call, { minLength: 10, maxLength: 15 }), async (calls) => {
    const { folder, storage } = create();
    const model = createMemoryStorage();
    const answers = (from) => Promise.all(calls.map(([method, given]) => from[method](given)));
    expect(await answers(storage)).toEqual(await answers(model));
    expect(await all(createFileStorage(folder))).toEqual(await all(model));
  });
  await fc.assert(property, { seed: 9, numRuns: 25 });
});

test("opens format 1", async () => {
  const { folder, storage, index } = create();
  const abc = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
  const one = "6b86b273ff34fce19d6b804eff5a3f5747ada4eaa22f1d49c01e52ddb7875b4b";
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `storage-${abc}.value`), "abc");
  writeFileSync(join(folder, `storage-${one}.value`), "1");
  const entries = `{"key":"a","value":[true]},{"key":"b","bytes":"${abc}"},{"key":"c","json":"${one}"}`;
  writeFileSync(index, `{"format":1,"revision":"r","entries":[${entries}]}`);
  expect(await Promise.all(["a", "b", "c"].map(storage.get))).toEqual([
    [true],
    new Uint8Array([97, 98, 99]),
    1,
  ]);
});

test("syncs each file before its rename, and the values before the index that names them", async () => {
  const { storage } = create();
  await storage.write({});
  const steps = [];
  const short = (path) => basename(path).replace(/^storage-.*\./, "");
  onTestFinished(() => [files.open, files.rename].forEach((mock) => mock.mockReset()));
  files.open.mockImplementation(async (path, ...rest) => {
    const handle = await real.open(path, ...rest);
    return Object.assign(handle, { sync: async () => void steps.push(`sync ${short(path)}`) });
  });
  files.rename.mockImplementation(
    (from, to) => (steps.push(`rename to ${short(to)}`), real.rename(from, to)),
  );
  await storage.write({ set: { a: LONG } });
  expect(steps).toEqual([
    "sync tmp",
    "rename to value",
    "sync saved",
    "sync tmp",
    "rename to storage.json",
    "sync saved",
  ]);
});

test("a full disk changes nothing and leaves nothing, and the next write works", async () => {
  const { folder, storage } = create();
  await storage.write({ set: { a: LONG } });
  const before = readdirSync(folder);
  files.rename
    .mockImplementationOnce(real.rename)
    .mockRejectedValueOnce(Object.assign(new Error(), { code: "ENOSPC" }));
  await expect(storage.write({ set: { a: [LONG], b: 1 } })).rejects.toMatchObject({ kind: "full" });
  expect([readdirSync(folder), await storage.keys(), await storage.get("a")]).toEqual([before, ["a"], LONG]);
  expect(await storage.write({ set: { b: 1 } })).toBe(true);
});

test("makes nothing until it writes, keeps that private, and removes only its own files", async () => {
  const { folder, storage, index } = create();
  expect([await storage.get("a"), existsSync(folder)]).toEqual([undefined, false]);
  await storage.write({ set: { a: LONG, b: LONG } });
  expect([folder, index].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
  writeFileSync(join(folder, "mine.tmp"), "");
  await storage.write({ delete: ["a"] });
  expect(await storage.get("b")).toBe(LONG);
  await storage.write({ delete: ["b"] });
  expect(readdirSync(folder).sort()).toEqual(["mine.tmp", "storage.json"]);
});

test.each([
  ['{"format":2}', "newer"],
  ["", "corrupt"],
  ['{"format":1,"entries":[', "corrupt"],
  ['{"entries":[]}', "corrupt"],
  ['{"format":1,"entries":[{"key":"a","bytes":"../../secret"}]}', "corrupt"],
  ['{"format":1,"entries":[{"key":"a","value":"caf\xe9"}]}', "corrupt"],
])("the index %j is %s, and is left as it is", async (text, kind) => {
  const { folder, storage, index } = create();
  await storage.write({ set: { a: LONG } });
  writeFileSync(index, text, "latin1");
  const error = { name: "StorageError", kind, message: expect.stringContaining(index) };
  await expect(storage.get("a")).rejects.toMatchObject(error);
  await expect(storage.write({ set: { b: 1 } })).rejects.toMatchObject(error);
  expect([readFileSync(index, "latin1"), readdirSync(folder).length]).toEqual([text, 2]);
});

test("reads an index that an editor saved with a byte order mark and CRLF", async () => {
  const { storage, index } = create();
  await storage.write({ set: { a: 1 } });
  writeFileSync(index, `\ufeff${readFileSync(index, "utf8").replaceAll("\n", "\r\n")}`);
  expect(await storage.get("a")).toBe(1);
});

test.each([
  ["has changed", (path) => writeFileSync(path, '"y"')],
  ["is missing", rmSync],
])("a value whose file %s is corrupt by itself, and can be written again", async (fault, damage) => {
  const { folder, storage } = create();
  await storage.write({ set: { a: LONG, b: 1 } });
  damage(
    join(
      folder,
      readdirSync(folder).find((name) => name.endsWith(".value")),
    ),
  );
  await expect(storage.get("a")).rejects.toMatchObject({
    kind: "corrupt",
    message: expect.stringContaining(fault),
  });
  expect(await storage.get("b")).toBe(1);
  await storage.write({ set: { a: LONG } });
  expect(await storage.get("a")).toBe(LONG);
});

test("a folder that cannot be made says what to do", async () => {
  const storage = createFileStorage(join(scratchFile("file", ""), "saved"));
  await expect(storage.write({})).rejects.toMatchObject({
    kind: "unavailable",
    message: expect.stringContaining("Choose a folder"),
  });
});

test("a lock from before a reboot holds nobody up, though its process id is in use again", async () => {
  const { folder, storage } = create();
  await storage.write({});
  writeFileSync(join(folder, `storage-${process.pid}-00000000.1-${randomUUID()}.lock`), "");
  await storage.write({});
  expect(readdirSync(folder)).toEqual(["storage.json"]);
});

test("nor does one whose process id now belongs to a process that /proc hides", async () => {
  const { folder, storage } = create();
  await storage.write({});
  files.readFile.mockImplementation((path, ...rest) =>
    real.readFile(path === `/proc/${process.pid}/stat` ? join(folder, "hidden") : path, ...rest),
  );
  onTestFinished(() => files.readFile.mockImplementation(real.readFile));
  writeFileSync(join(folder, `storage-${process.pid}-00000000.1-${randomUUID()}.lock`), "");
  await storage.write({});
  expect(readdirSync(folder)).toEqual(["storage.json"]);
});
