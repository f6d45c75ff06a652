/** Lets Vite bundle HiGHS into a file that runs alike in Node, a page and a worker. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const BINARY = "highs/runtime?base64";

/** @type {[RegExp, string][]} What would make a user's bundler look for Node's modules, or for the binary. */
const REMOVED = [
  [/globalThis\.process\?\.versions\?\.node/g, "false"],
  [/await import\("node:module"\)/g, "{}"],
  [/require\("node:\w+"\)/g, "{}"],
  [/new URL\("highs\.wasm",import\.meta\.url\)\.href/g, '""'],
];

/** @returns {import("vite").Plugin} */
export function highsForAnyHost() {
  return {
    name: "highs-for-any-host",
    enforce: "pre",
    resolveId: (source) => (source === BINARY ? `\0${BINARY}` : undefined),
    load(id) {
      if (id !== `\0${BINARY}`) return undefined;
      return `export default "${readFileSync(createRequire(import.meta.url).resolve("highs/runtime"), "base64")}";`;
    },
    transform(code, id) {
      if (!id.endsWith("/highs/build/highs.mjs")) return undefined;
      return REMOVED.reduce((text, [pattern, replacement]) => {
        if (text.search(pattern) < 0) this.error(`HiGHS no longer holds ${pattern}.`);
        return text.replace(pattern, replacement);
      }, code);
    },
  };
}
