import os from "node:os";
import path from "node:path";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import tsconfig from "./tsconfig.json" with { type: "json" };

/** Unit tests import the workspace's packages from source. End-to-end tests run the built executable. */
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: path.resolve(import.meta.dirname, source!),
}));

/** Each project transforms the sources anew, so the tests that import many of them share one. */
const IN_PROCESS = [
  "packages/*/src/**/*.test.ts",
  "examples/lang-scss/src/**/*.test.ts",
  "tests/{rule-examples,check-language,manual/option-descriptions}.test.ts",
  "tests/properties/{depth,directives,fixes-keep-behavior,reachability,scopes,tokens}.test.ts",
];

/** They install from the registry, or drive ESLint with real plugins, Chromium or Turborepo, and take as long as all the others. */
const WITH_PEERS = [
  "tests/install.test.ts",
  "tests/install-from-git.test.ts",
  "tests/eslint-projects/*.test.ts",
  "tests/formats/html.test.ts",
  "tests/monorepo-example.test.ts",
];

/** Each takes many times as long as the others, and would leave a core idle if it came last. */
const LONGEST = /(?:limits\/depth|manual\/(?:samples|walkthroughs)|live\/diagnostics|\/install[\w-]*)\.test\.ts$/;

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): number => Number(LONGEST.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}

export default defineConfig({
  resolve: { alias },
  test: {
    globals: true,
    // A missing snapshot fails, as a changed one does. Only `-u` writes them.
    update: "none",
    reporters: ["dot"],
    isolate: false,
    sequence: { sequencer: LongestFirst },
    // The default leaves a core idle, and tests that install or watch mostly wait.
    maxWorkers: os.availableParallelism() + 1,
    testTimeout: 60_000,
    // Starting a process copies the memory map of the worker, so the tests that start many keep their workers small.
    projects: [
      { extends: true, test: { name: "unit", include: IN_PROCESS } },
      {
        extends: true,
        test: {
          name: "end-to-end",
          include: ["tests/**/*.test.ts"],
          exclude: ["**/node_modules", ...IN_PROCESS, ...WITH_PEERS],
          setupFiles: ["tests/support/setup.ts"],
        },
      },
      { extends: true, test: { name: "integration", include: WITH_PEERS, setupFiles: ["tests/support/setup.ts"] } },
    ],
  },
});
