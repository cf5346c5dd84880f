import { expect, test } from "vitest";
import { decodeCode, encodeCode } from "../../docs/site/playground/share.js";

test("code of any script goes through a link unchanged", async () => {
  const code = 'const a = "مرحبا 日本語 🙂 +/=&#%";\r\n'.repeat(50);
  const text = await encodeCode(code);
  expect(text).toMatch(/^1\.[\w-]+$/);
  expect(await decodeCode(text)).toBe(code);
});

test("a link of the first format opens", async () => {
  expect(await decodeCode("1.eJxLrSjILypRSElNSyzNKVHQ0FSwtVNQ8shUsgYAfDAIBA")).toBe(
    'export default () => "Hi";',
  );
});

test("a bad link says what is wrong", async () => {
  await expect(decodeCode("2.abc")).rejects.toThrow("does not know");
  await expect(decodeCode("1.!")).rejects.toThrow("damaged");
  await expect(decodeCode((await encodeCode("some code")).slice(0, -4))).rejects.toThrow("damaged");
  await expect(decodeCode(await encodeCode(" ".repeat(600_000)))).rejects.toThrow("longer than 500000");
});
