import { cpus } from "node:os";
import { Editbox, TitleWindow } from "solid-responder";
import { startApplet } from "solid-responder/node";
import { expect, test } from "vitest";

const LETTERS = 150;
const ROUNDS = 5;

/** Words in a seeded order, so that no two lines are alike. */
function prose(words, length, separator = " ") {
  let state = 1;
  let text = "";
  while (text.length < length)
    text += words[(state = (state * 48271) % 2147483647) % words.length] + separator;
  return text.slice(0, length);
}

const ENGLISH = "the quick brown fox jumps over a lazy dog, and then (it seems) runs far away.".split(" ");
const CASES = {
  "English, one paragraph": [(length) => prose(ENGLISH, length)],
  "English, many paragraphs": [(length) => prose([...ENGLISH, "home.\n"], length)],
  "English, at the start": [(length) => prose(ENGLISH, length), { atStart: true }],
  "English, a single line": [(length) => prose(ENGLISH, length), { multiline: false }],
  Arabic: [(length) => prose("في صباح اليوم ذهبنا إلى السوق (الكبير) مع Ali ثم عدنا.".split(" "), length)],
  "Hindi, with an Arabic word and a stray bracket": [
    (length) => `سلام :( ${prose("हम कल सुबह बाज़ार जाएँगे और फिर घर।".split(" "), length)}`,
  ],
  Thai: [(length) => prose("พรุ่งนี้ เช้า เรา ไป เที่ยว ทะเล กับ ครอบครัว".split(" "), length, "")],
  Chinese: [(length) => prose([..."他在门口说明天见然后又早点来就走了，。"], length, "")],
};

/** CPU milliseconds for a letter, with its paint. */
async function costOfLetter(text, { multiline = true, atStart = false } = {}) {
  let field;
  const applet = startApplet(
    () => (
      <TitleWindow title="Note">
        <Editbox ref={field} multiline={multiline} defaultValue={text} />
      </TitleWindow>
    ),
    { clock: "manual" },
  );
  if (atStart) field.invoke({ type: "text-select", anchor: 0, caret: 0 });
  await applet.press("2");
  const start = process.cpuUsage();
  for (let letter = 0; letter < LETTERS; letter++) await applet.press("34560"[letter % 5]);
  const { user, system } = process.cpuUsage(start);
  await applet.stop();
  return (user + system) / 1000 / LETTERS;
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

test(
  "a letter typed into 20,000 characters costs at most twice one typed into 2,000",
  { timeout: 600_000 },
  async () => {
    const table = {};
    for (const [name, [textOf, options]] of Object.entries(CASES)) {
      const costs = [[], []];
      for (let round = 0; round < ROUNDS; round++)
        for (const [index, length] of [2000, 20_000].entries())
          costs[index].push(await costOfLetter(textOf(length), options));
      const [short, long] = costs.map(median);
      table[name] = {
        "2,000 (ms)": +short.toFixed(2),
        "20,000 (ms)": +long.toFixed(2),
        ratio: +(long / short).toFixed(2),
      };
    }
    console.log(cpus()[0].model);
    console.table(table);
    expect(Object.entries(table).filter(([, { ratio }]) => ratio > 2)).toEqual([]);
  },
);
