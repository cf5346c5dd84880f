import { cpus } from "node:os";
import { explore } from "solid-responder/testing";
import { expect, test } from "vitest";
import { Notes } from "../../demos/notes/notes.js";

const WARM_UPS = 5;
const ROUNDS = 10;

test("explore, on Notes", async () => {
  for (let round = 0; round < WARM_UPS; round++) await explore(() => <Notes />);
  const start = process.cpuUsage();
  let states = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const result = await explore(() => <Notes />);
    expect(result.complete).toBe(true);
    states += result.states.length;
  }
  const { user, system } = process.cpuUsage(start);
  const rate = Math.round(states / ((user + system) / 1e6));
  process.stdout.write(
    `${rate} states per second of CPU time (${cpus()[0].model}, Node ${process.version})\n`,
  );
});
