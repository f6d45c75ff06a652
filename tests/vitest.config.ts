import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    dir: import.meta.dirname,
    testTimeout: 60_000,
    maxWorkers: "100%",
    projects: [
      { extends: true, test: { name: "unit", include: ["**/*.test.ts"], exclude: ["package/**"] } },
      {
        extends: true,
        // Each of these installs or compiles the project from nothing.
        test: {
          name: "package",
          include: ["package/*.test.ts"],
          fileParallelism: false,
          testTimeout: 900_000,
          hookTimeout: 900_000,
        },
      },
    ],
    // Node loads the compiled core as it is.
    server: { deps: { external: [/build\/wasm\/core\.js/] } },
  },
});
