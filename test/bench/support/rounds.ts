import { cpus } from "node:os";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

/**
 * Measures each contestant once in every round, each round starting with another, so that the machine's moods fall on
 * all alike. The first round only warms up. Resolves to each contestant's figures, by its name.
 */
export async function interleave(contestants, measure, rounds = ROUNDS) {
  const entries = Object.entries(contestants);
  const figures = Object.fromEntries(entries.map(([name]) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const [name, contestant] = entries[(round + turn) % entries.length];
      const figure = await measure(contestant);
      if (round > 0) figures[name].push(figure);
    }
  }
  return figures;
}

export function quantile(figures, share) {
  const sorted = [...figures].sort((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  return (sorted[Math.floor(at)] + sorted[Math.ceil(at)]) / 2;
}

export const median = (figures) => quantile(figures, 0.5);

/** The median of the rounds' ratios, with the least and the greatest. */
export function ratio(figures, others) {
  const ratios = figures.map((figure, round) => figure / others[round]);
  const [least, middle, greatest] = [0, 0.5, 1].map((share) => quantile(ratios, share).toFixed(2));
  return `${middle}× (${least}–${greatest})`;
}

export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  const line = (row) => `| ${row.map((cell, column) => String(cell).padEnd(widths[column])).join(" | ")} |`;
  const rule = widths.map((width) => "-".repeat(width));
  const machine = `${cpus().length} × ${cpus()[0].model}`;
  process.stdout.write(
    `\n${title} (${machine})\n\n${[rows[0], rule, ...rows.slice(1)].map(line).join("\n")}\n`,
  );
}
