import { createFileStorage } from "../../../../src/services/storage/files/file-storage.js";

// Counts up in three keys at once, and prints each count that it has saved.
const [folder, rounds] = process.argv.slice(2);
const storage = createFileStorage(folder);
for (let saved = 0; saved < Number(rounds);) {
  const old = await storage.get("count");
  await storage.get("bytes");
  const count = (old ?? 0) + 1;
  const set = {
    count,
    bytes: new Uint8Array(200_000).fill(count),
    [`note/${count}`]: `${count};`.repeat(500),
  };
  if (!(await storage.write({ set, delete: [`note/${old}`], expect: { count: old } }))) continue;
  saved++;
  console.log(count);
}
