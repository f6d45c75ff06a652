/** The two WebAssembly binaries, deflated before they become Base64, which a host's gzip could not undo. */
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { deflateRawSync } from "node:zlib";
import { deflateAsync } from "@gfx/zopfli";
import type { Plugin } from "vite";

const packed = (binary: Buffer): string => deflateRawSync(binary, { level: 9 }).toString("base64");

/** Zopfli saves 5% more, and takes seconds, so its result is kept between builds. */
async function packedTightly(binary: Buffer): Promise<string> {
  const hash = createHash("sha256").update(binary).digest("hex");
  const kept = new URL(`../../../build/packed-${hash}.txt`, import.meta.url);
  if (!existsSync(kept))
    writeFileSync(kept, Buffer.from(await deflateAsync(binary, { numiterations: 1 })).toString("base64"));
  return readFileSync(kept, "utf8");
}

/** As inert text, which costs a page that never needs it no more than its download. */
export async function withHighs(html: string): Promise<string> {
  const binary = readFileSync(createRequire(import.meta.url).resolve("highs/runtime"));
  const end = html.lastIndexOf("</body>");
  return `${html.slice(0, end)}<script type="text/plain" id="highs">${await packedTightly(binary)}</script>\n${html.slice(end)}`;
}

const EMBEDDED = /(?<=;base64,)[\w+/=]{1000,}/;
const EXPORT = /export default (\w+);?\s*$/;

/** Takes the binary out of Emscripten's module, and hands it back as `wasmBinary`. */
export const packCore = (): Plugin => ({
  name: "pack-core",
  transform(code, id) {
    const binary = id.endsWith("/build/wasm/core.js") && EXPORT.test(code) && EMBEDDED.exec(code)?.[0];
    if (!binary) return undefined;
    const unpack = JSON.stringify(fileURLToPath(new URL("../worker/unpack.ts", import.meta.url)));
    const wasmBinary = `await unpacked("${packed(Buffer.from(binary, "base64"))}")`;
    return code
      .replace(EMBEDDED, "")
      .replace(
        EXPORT,
        `import { unpacked } from ${unpack}; export default async () => $1({ wasmBinary: ${wasmBinary} });`,
      );
  },
});
