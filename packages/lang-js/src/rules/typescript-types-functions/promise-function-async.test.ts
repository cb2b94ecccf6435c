import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./promise-function-async.js";

typedTester.run("promise-function-async", rule, {
  valid: [
    "(job: PromiseLike<1>) => job;",
    "(): Promise<Response> | null => fetch('/');",
    { code: "(value: unknown): value is string => true;", options: [{ allowAny: false }] },
  ],
  invalid: [
    {
      code: "class Api { static [Symbol.asyncDispose]() { return fetch('/'); } }",
      output: "class Api { static async [Symbol.asyncDispose]() { return fetch('/'); } }",
      errors: 1,
    },
    { code: "[1].map(<T,>(id: T) => fetch('/'));", output: "[1].map(async <T,>(id: T) => fetch('/'));", errors: 1 },
    {
      code: "(isOn: boolean) => { if (isOn) return fetch('/'); };",
      errors: [{ suggestions: [{ output: "async (isOn: boolean) => { if (isOn) return fetch('/'); };" }] }],
    },
    {
      code: "class Job extends Promise<1> {} (job: Job) => job;",
      errors: [{ suggestions: [{ output: "class Job extends Promise<1> {} async (job: Job) => job;" }] }],
    },
  ],
});
