/** The sample podcast. Its tunes and covers are generated, and its texts are model-written. */

const RATE = 8000;
const SECONDS = 45;
const PENTATONIC = [0, 2, 4, 7, 9, 12, 14, 16];

const EPISODES = [
  ["Morning bells", "2026-03-18", "#d96a0b", "Five notes, climbing slowly."],
  ["Rain on a tin roof, and other quick tunes", "2026-03-04", "#0b72a8", "The same scale, in a hurry."],
  ["Café at noon", "2026-02-20", "#12803c", "A tune to stir your tea by."],
  ["The night train", "2026-02-06", "#44506a", "Low notes, with an even beat."],
  ["Kites", "2026-01-23", "#d42a55", "High notes that never quite land."],
  ["A first hello", "2026-01-09", "#7a3fe0", "What this podcast is for: trying the player."],
] as const;

/** A WAV file of plucked notes, with one byte for each sample. */
function tune(seed: number): Buffer {
  const samples = Buffer.alloc(RATE * SECONDS);
  const beat = RATE / (2 + (seed % 3));
  for (let index = 0; index < samples.length; index++) {
    const count = Math.floor(index / beat);
    const step = PENTATONIC[(count * (seed + 1) + (count >> 2) * 3) % PENTATONIC.length] ?? 0;
    const time = (index % beat) / RATE;
    const loudness = Math.min(1, time * 200) * (1 - (index % beat) / beat) ** 2;
    samples[index] = 128 + 50 * loudness * Math.sin(2 * Math.PI * 262 * 2 ** (step / 12) * time);
  }
  const head = Buffer.from("RIFF....WAVEfmt ....................data....");
  const [pcmMono, oneByteOfEightBits] = [0x10001, 0x80001];
  const fields = {
    4: 36 + samples.length,
    16: 16,
    20: pcmMono,
    24: RATE,
    28: RATE,
    32: oneByteOfEightBits,
    40: samples.length,
  };
  for (const [offset, value] of Object.entries(fields)) head.writeUInt32LE(value, Number(offset));
  return Buffer.concat([head, samples]);
}

function cover(color: string, seed: number): string {
  const bars = [0, 1, 2, 3, 4].map((bar) => {
    const height = 24 + ((bar * bar * 3 + seed * (bar + 2) * 5 + bar * 2) % 7) * 9;
    return `<rect x="${23 + bar * 18}" y="${64 - height / 2}" width="10" height="${height}" rx="5" fill="#fff"/>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128"><rect width="128" height="128" fill="${color}"/>${bars.join("")}</svg>`;
}

function feed(): string {
  const items = EPISODES.map(
    ([title, day, , summary], index) => `<item>
  <title>${title}</title>
  <guid isPermaLink="false">tune-${index}</guid>
  <pubDate>${new Date(`${day}T12:00Z`).toUTCString()}</pubDate>
  <enclosure url="${index}.wav" type="audio/wav" length="${44 + RATE * SECONDS}"/>
  <itunes:duration>${SECONDS}</itunes:duration>
  <itunes:image href="${index}.svg"/>
  <description><![CDATA[<p>${summary}</p>
    <p>A program made this tune from a <a href="https://en.wikipedia.org/wiki/Pentatonic_scale">pentatonic scale</a>.</p>
    <ul><li><b>Left</b> and <b>right</b> seek.</li><li><b>Up</b> and <b>down</b> set the volume.</li></ul>]]></description>
</item>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:itunes="http://www.itunes.com/dtds/podcast-1.0.dtd"><channel>
<title>Small Tunes</title>
<description>Generated tunes for trying a podcast player.</description>
<itunes:image href="show.svg"/>
${items.join("\n")}
</channel></rss>
`;
}

/** What makes each file, by its name. */
export const SAMPLE_FILES = new Map<string, () => Buffer | string>([
  ["feed.xml", feed],
  ["show.svg", () => cover("#8a2be2", 7)],
  ...EPISODES.map(([, , color], index) => [`${index}.svg`, () => cover(color, index)] as const),
  ...EPISODES.map((_, index) => [`${index}.wav`, () => tune(index)] as const),
]);
