import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./use-unknown-in-catch-callback-variable.js";

typedTester.run("use-unknown-in-catch-callback-variable", rule, {
  valid: [
    "fetch('/').catch((...all: unknown[]) => all);",
    "type Reason = unknown; fetch('/').catch(function (this: void, why: Reason) {});",
    "(task: any) => task.catch((why: Error) => why);",
  ],
  invalid: [
    {
      code: "fetch('/').catch(async why => why);",
      errors: [{ suggestions: [{ output: "fetch('/').catch(async (why: unknown) => why);" }] }],
    },
    {
      code: "fetch('/').then(null, (why = 1) => why);",
      errors: [{ suggestions: [{ output: "fetch('/').then(null, (why: unknown = 1) => why);" }] }],
    },
    { code: "fetch('/').catch((why) => why);", filename: "file.js", errors: [{ suggestions: [] }] },
  ],
});
