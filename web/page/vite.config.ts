import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig, transformWithOxc, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { highsForAnyHost } from "../../wasm/highs/highs-plugin.mjs";
import { packCore, withHighs } from "./bundling/binaries.ts";
import { withPolicy } from "./bundling/content-security-policy.ts";
import { packageOf, withLicences } from "./bundling/licences.ts";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const packages = new Set<string>();

/** Notes the packages in a bundle: the page's, and the worker's, which is built apart. */
const notePackages = (): Plugin => ({
  name: "note-packages",
  renderChunk(_, { moduleIds }) {
    for (const folder of moduleIds.map(packageOf)) if (folder) packages.add(folder);
  },
});

/** Runs after everything is inlined, since the policy holds hashes of the final text. */
const finishPage: Plugin = {
  name: "finish-page",
  enforce: "post",
  generateBundle: {
    order: "post",
    async handler(_, bundle) {
      const page = bundle["index.html"];
      if (page?.type !== "asset") throw new Error("The build made no index.html.");
      page.source = await withHighs(withLicences(withPolicy(String(page.source)), packages));

      const path = here("bundling/service-worker.ts");
      const { code } = await transformWithOxc(readFileSync(path, "utf8"), path, { sourceType: "script" });
      this.emitFile({ type: "asset", fileName: "service-worker.js", source: code });
    },
  },
};

export default defineConfig({
  root: here("."),
  plugins: [notePackages(), viteSingleFile(), finishPage],
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  // Emscripten would first try to fetch its own embedded binary, which the policy forbids.
  define: { fetch: "undefined" },
  // A module worker fails silently in Chromium on file://.
  worker: { format: "iife", plugins: () => [notePackages(), packCore(), highsForAnyHost()] },
  build: {
    outDir: here("../../dist"),
    emptyOutDir: false,
    modulePreload: false,
    target: ["chrome123", "firefox121", "safari17.5"],
  },
});
