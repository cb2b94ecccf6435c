import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-duplicate-type-constituents.js";

typedTester.run("no-duplicate-type-constituents", rule, {
  valid: [
    "type Size = Missing | Missing;",
    "interface Box { size?: number | undefined }",
    "type Pair = { left: 1 } & { right: 1 };",
    { code: "type Size = 's' | 's';", options: [{ ignoreUnions: true }] },
  ],
  invalid: [
    { code: "type Size = 's' | 'm' | \"s\";", output: "type Size = 's' | 'm'  ;", errors: [{ messageId: "repeated" }] },
    {
      code: "type Task = (() => void) & (() => void);",
      output: "type Task = (() => void)  ;",
      errors: [{ messageId: "repeated" }],
    },
    {
      code: "type Open = (path?: undefined | URL) => void;",
      output: "type Open = (path?:   URL) => void;",
      errors: [{ messageId: "implied" }],
    },
  ],
});
