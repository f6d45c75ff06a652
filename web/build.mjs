/** Bundles the module (dist/index.js, with its declarations), HiGHS (highs.js) and the command (cli.js). */
import { appendFileSync, chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateDtsBundle } from "dts-bundle-generator";
import { build, normalizePath } from "vite";
import { highsForAnyHost } from "../wasm/highs/highs-plugin.mjs";

const web = import.meta.dirname;
const dist = join(web, "../dist");
const moduleEntry = normalizePath(join(web, "index.ts"));
const highsEntry = normalizePath(join(web, "../wasm/highs/embedded-highs.ts"));

/**
 * Writes dist/NAME.js, and beside it the licences of the libraries in it.
 * @param {string} name
 * @param {string} entry
 * @param {import("vite").Rolldown.RolldownOptions} [rolldownOptions]
 * @param {import("vite").Plugin[]} [plugins]
 */
async function bundle(name, entry, rolldownOptions, plugins) {
  await build({
    configFile: false,
    root: join(web, ".."),
    logLevel: "warn",
    plugins,
    build: {
      outDir: dist,
      emptyOutDir: false,
      target: "es2023",
      minify: false,
      license: { fileName: `${name}.licences.md` },
      lib: { entry, formats: ["es"], fileName: name },
      rolldownOptions: {
        makeAbsoluteExternalsRelative: false,
        ...rolldownOptions,
        output: { codeSplitting: false, ...rolldownOptions?.output },
      },
    },
  });
}

/**
 * Makes a bundle import another from beside it, and hold no copy of that.
 * @param {string} entry
 * @param {string} name
 * @returns {import("vite").Plugin}
 */
function useBuilt(entry, name) {
  return {
    name: `use-built-${name}`,
    enforce: "pre",
    async resolveId(source, importer) {
      const resolved = await this.resolve(source, importer);
      return resolved?.id === entry ? { id: `./${name}.js`, external: true } : resolved;
    },
  };
}

/** @type {import("vite").Plugin} */
const refuseCore = {
  name: "refuse-core",
  enforce: "pre",
  resolveId(source) {
    if (source === "#core") this.error("The command must reach the solver through web/index.ts.");
  },
};

await bundle("highs", highsEntry, {}, [highsForAnyHost()]);
await bundle("index", moduleEntry, {}, [useBuilt(highsEntry, "highs")]);
const toolchainLicences = readFileSync(join(web, "page/bundling/toolchain-licences.txt"), "utf8");
appendFileSync(join(dist, "index.licences.md"), `\n## In the WebAssembly\n\n${toolchainLicences}`);
const highsNotice = "HiGHS (the solver itself)\nCopyright (c) 2026 HiGHS, under the MIT licence above";
appendFileSync(
  join(dist, "highs.licences.md"),
  `\n## In the WebAssembly\n\n${highsNotice}\n\n${toolchainLicences}`,
);

const declarations = generateDtsBundle(
  [{ filePath: moduleEntry, output: { noBanner: true, exportReferencedTypes: false } }],
  {
    preferredConfigPath: join(web, "tsconfig.json"),
  },
);
writeFileSync(join(dist, "index.d.ts"), declarations.join(""));

const commandOptions = {
  external: /^node:/,
  output: { postBanner: "#!/usr/bin/env node" },
};
await bundle("cli", join(web, "cli/main.ts"), commandOptions, [refuseCore, useBuilt(moduleEntry, "index")]);
chmodSync(join(dist, "cli.js"), 0o755);
