/** Everything that the command prints passes through here, so that no control character does. */

/** Controls, and the marks that reorder a line. */
const UNSAFE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
const CHUNK_LENGTH = 1 << 16;

const printable = (line: string): string => line.replace(UNSAFE, "\ufffd");

/** JSON.stringify leaves some controls as they are. */
export const printableJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    UNSAFE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** A line on standard error. */
export function tell(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

// Without a listener, a closed pipe would end the command before its files are written. `stream` hears of failures.
for (const output of [process.stdout, process.stderr]) output.on("error", () => undefined);

/** Gives false if the reader has gone, as `head` does once it has enough. */
function written(text: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (error && error.code !== "EPIPE") reject(error);
      else resolve(!error);
    });
  });
}

let hasReader = true;

/** Waits for a slow pipe, so that long output is neither cut off nor held in memory. */
export async function stream(pieces: Iterable<string>): Promise<void> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!(hasReader &&= await written(chunk))) return;
    chunk = "";
  }
  hasReader &&= await written(chunk);
}

export const print = (lines: string[]): Promise<void> => stream(lines.map((line) => `${printable(line)}\n`));
