export async function timed(work) {
  const start = performance.now();
  const value = await work();
  return { ms: performance.now() - start, value };
}

export async function medianOfThree(work) {
  const runs = [await timed(work), await timed(work), await timed(work)];
  return runs.sort((a, b) => a.ms - b.ms)[1];
}

/** The engine optimises code only once it has run for a while. */
export async function warmUp(work) {
  const start = performance.now();
  do await work();
  while (performance.now() - start < 2000);
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const rounded = (value) => Number(value.toPrecision(3)).toLocaleString("en");

export const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

export function printHeading(title, ...columns) {
  console.log(`\n${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => "---"));
}
