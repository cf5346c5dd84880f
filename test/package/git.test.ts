import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { createApp, createRepository, createScratch } from "./support/consumer.js";
import { expectNotesToRun, expectOwnTestToPass, openApp } from "./support/notes.js";

const scratch = createScratch();
const app = path.join(scratch, "app");

beforeAll(async () => createApp(app, await createRepository(path.join(scratch, "repository"))));

test("Notes builds and runs", async () => {
  const { page, complaints } = await openApp(app, "production");
  await expectNotesToRun(page);
  expect(complaints()).toEqual([]);
});

test("Notes passes its test, with nothing logged", () => expectOwnTestToPass(app));
