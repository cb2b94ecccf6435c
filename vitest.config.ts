import path from "node:path";
import { defineConfig } from "vitest/config";
import tsconfig from "./tsconfig.json" with { type: "json" };

/** Unit tests import the workspace's packages from source. End-to-end tests run the built executable. */
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: path.resolve(import.meta.dirname, source!),
}));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["packages/*/src/**/*.test.ts", "examples/lang-scss/src/**/*.test.ts", "tests/**/*.test.ts"],
    globals: true,
    // A missing snapshot fails, as a changed one does. Only `-u` writes them.
    update: "none",
    reporters: ["dot"],
    isolate: false,
    // The default leaves a core idle.
    maxWorkers: "100%",
    testTimeout: 60_000,
  },
});
