import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./strict-void-return.js";

typedTester.run("strict-void-return", rule, {
  valid: [
    "[1].map((size) => size);",
    "[1].forEach((size): void => alert(size));",
    "[1].forEach((size) => (size ? alert() : undefined));",
    "class Base { static run() {} } class Job extends Base { static run() { return 1; } }",
    { code: "[1].forEach(() => JSON.parse('1'));", options: [{ allowReturnAny: true }] },
  ],
  invalid: [
    {
      code: "[1].forEach(async () => await fetch('/'));",
      errors: [{ suggestions: [{ output: "[1].forEach(() => void (async () => await fetch('/'))());" }] }],
    },
    {
      code: "const job: { run(): void } = { async run() { await fetch('/'); } };",
      errors: [
        {
          suggestions: [
            { output: "const job: { run(): void } = { run() { (async () => { await fetch('/'); })(); } };" },
          ],
        },
      ],
    },
    {
      code: "(sum: number) => [1].forEach((size) => sum += size);",
      errors: [{ suggestions: [{ output: "(sum: number) => [1].forEach((size) => void (sum += size));" }] }],
    },
    { code: "const run = () => 1, job: { run(): void } = { run };", errors: [{ messageId: "function" }] },
    { code: "addEventListener('click', () => false);", errors: [{ messageId: "value", suggestions: [] }] },
  ],
});
