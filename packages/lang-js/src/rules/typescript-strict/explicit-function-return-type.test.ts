import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./explicit-function-return-type.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("explicit-function-return-type", rule, {
  valid: [
    "const run: Run = () => {}, api: Api = { jobs: { run() {} } }; on({ done() {} }); class Job { constructor() {} set id(to) {} }",
    "const make = () => (): void => {}, pair = () => [1, 2] as const;",
    "function make(): Run { return () => {}; }",
    {
      code: "(() => {})(); function main() {} const fire = () => void run();",
      options: [
        { allowIIFEs: true, allowedNames: ["main"], allowConciseArrowFunctionExpressionsStartingWithVoid: true },
      ],
    },
  ],
  invalid: [
    { code: "class Job { @timed run() {} }", errors: [{ column: 20 }] },
    { code: "const job: Job = new Job({ run: () => 1 });", errors: [{ column: 28 }] },
    { code: "const runs = [() => {}];", errors: [{ column: 18 }] },
    { code: "function make() { if (off) return; return (): void => {}; }", errors: [{ column: 1 }] },
    {
      code: "const make: Make = () => () => [1] as const;",
      options: [
        {
          allowTypedFunctionExpressions: false,
          allowHigherOrderFunctions: false,
          allowDirectConstAssertionInArrowFunctions: false,
        },
      ],
      errors: [{ column: 23 }, { column: 29 }],
    },
    {
      code: "runs = [() => {}]; const run = () => {};",
      options: [{ allowExpressions: true }],
      errors: [{ column: 35 }],
    },
    {
      code: "function run() {} function first<T>(list: T[]) {}",
      options: [{ allowFunctionsWithoutTypeParameters: true }],
      errors: [{ column: 19 }],
    },
  ],
});
