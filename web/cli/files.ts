import { randomUUID } from "node:crypto";
import { constants, createReadStream } from "node:fs";
import { access, chmod, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { InputError } from "../tables/common/input-error";
import { checkFileSize } from "../tables/common/limits";
import type { InputFile } from "../tables/types";
import { UsageError } from "./usage-error";

const FAULTS = [
  ["ENOENT", "path-missing"],
  ["EISDIR", "path-is-a-folder"],
  ["EACCES", "permission-denied"],
  ["ENOTDIR", "path-through-a-file"],
  ["ENOSPC", "disk-full"],
  ["EFBIG", "file-over-system-limit"],
] as const;

function refusal(action: "read" | "write", path: string, error: unknown): unknown {
  const { code, message: reason } = error as NodeJS.ErrnoException;
  if (!code || error instanceof InputError) return error;
  const [, fault] = FAULTS.find(([known]) => known === code) ?? [];
  return fault
    ? new UsageError(fault, { action, path })
    : new UsageError("access-failed", { action, path, reason });
}

/** "-" is standard input. A pipe has no size to look up, so it is measured as it comes. */
export async function load(path: string): Promise<InputFile> {
  const name = path === "-" ? "Standard input" : path;
  try {
    if (path !== "-") checkFileSize(name, (await stat(path)).size);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of (path === "-"
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      checkFileSize(name, (size += chunk.length));
      chunks.push(chunk);
    }
    return { name, bytes: Buffer.concat(chunks) };
  } catch (error) {
    throw refusal("read", path, error);
  }
}

const statOf = (path: string) => stat(path).catch(() => undefined);

/** The same for every name of one file, even if it is yet to be written. Nothing for a device or a pipe. */
async function identityOf(path: string): Promise<string | undefined> {
  const file = await statOf(path);
  if (file) return file.isFile() ? `${file.dev}/${file.ino}` : undefined;
  return join(await realpath(dirname(path)).catch(() => dirname(path)), basename(path));
}

/** Refuses an output that is one of the inputs. */
export async function protectInputs(inputs: string[], outputs: (string | undefined)[]): Promise<void> {
  const taken = await Promise.all(inputs.map(identityOf));
  for (const path of outputs.filter((output) => output !== undefined)) {
    const file = await identityOf(path);
    if (file && taken.includes(file)) throw new UsageError("output-is-an-input", { path });
  }
}

async function checkWritable(path: string): Promise<void> {
  const file = await statOf(path);
  try {
    if (file?.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
    await access(file ? path : `${dirname(path)}/`, constants.W_OK);
  } catch (error) {
    throw refusal("write", path, error);
  }
}

/** Refuses paths that cannot be written, or that two flags share, before any time is spent. */
export async function checkOutputs(outputs: Record<string, string | undefined>): Promise<void> {
  const flagOf = new Map<string | undefined, string>();
  for (const [flag, path] of Object.entries(outputs)) {
    if (path === undefined) continue;
    await checkWritable(path);
    const file = await identityOf(path);
    if (file && flagOf.has(file))
      throw new UsageError("outputs-share-a-path", { flag: flagOf.get(file)!, other: flag, path });
    flagOf.set(file, flag);
  }
}

async function replace(path: string, content: string | Uint8Array, mode: number | undefined): Promise<void> {
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    await writeFile(draft, content, { mode, flush: true });
    if (mode !== undefined) await chmod(draft, mode);
    await rename(draft, path);
  } catch (error) {
    // A file may be writable where its folder is not, or be mounted by itself.
    if (!["EACCES", "EPERM", "EROFS", "EBUSY"].includes((error as NodeJS.ErrnoException).code ?? ""))
      throw error;
    await writeFile(path, content);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Writes beside the file and renames, so that a failure leaves what was there. A device or a pipe is written as it is. */
export async function store(path: string, content: string | Uint8Array): Promise<void> {
  try {
    const file = await statOf(path);
    if (file && !file.isFile()) await writeFile(path, content);
    else await replace(file ? await realpath(path) : path, content, file?.mode);
  } catch (error) {
    throw refusal("write", path, error);
  }
}
