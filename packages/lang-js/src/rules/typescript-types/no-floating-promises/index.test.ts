import { typedTester } from "../../../types/test-support/typed-tester.js";
import rule from "./index.js";

const files = { "jobs.ts": "export declare function enqueue(): Promise<void>;" };
const enqueue = 'import { enqueue } from "./jobs"; enqueue();';

typedTester.run("no-floating-promises", rule, {
  valid: [
    { code: 'if (!closed) Date.now() > 0 && fetch("/");', options: [{ allowForKnownSafeCalls: ["fetch"] }] },
    {
      code: enqueue,
      files,
      options: [{ allowForKnownSafeCalls: [{ from: "file", name: "enqueue", path: "jobs.ts" }] }],
    },
    'const method = "catch"; fetch("/")[method](console.error);',
  ],
  invalid: [
    { code: 'fetch("/a"), fetch("/b");', errors: 1 },
    { code: enqueue, files, options: [{ allowForKnownSafeCalls: [{ from: "lib", name: "enqueue" }] }], errors: 1 },
    { code: "function run<T>(step: () => T | Promise<T>) { step(); }", errors: 1 },
    { code: 'declare const handlers: []; fetch("/").then(...handlers, console.error);', errors: 1 },
  ],
});
