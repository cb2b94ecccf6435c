import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-meaningless-void-operator.js";

typedTester.run("no-meaningless-void-operator", rule, {
  valid: [
    "void 0;",
    "void fetch('/');",
    "void [1].pop();",
    "(job?: Promise<1>) => void job;",
    "(size: number) => void (size = 1);",
    "(fail: () => never) => void fail();",
  ],
  invalid: [
    { code: "(unused: number) => { void unused; };", output: "(unused: number) => { unused; };", errors: 1 },
    { code: "void function () {}();", output: "(function () {}());", errors: 1 },
    {
      code: "const done: undefined = void alert();",
      errors: [{ suggestions: [{ output: "const done: undefined = alert();" }] }],
    },
    {
      code: "(fail: () => never) => { void fail(); };",
      options: [{ checkNever: true }],
      errors: [{ suggestions: [{ output: "(fail: () => never) => { fail(); };" }] }],
    },
  ],
});
