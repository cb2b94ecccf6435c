import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./prefer-destructuring.js";

typedTester.run("prefer-destructuring", rule, {
  valid: ["declare const rows: Record<number, string>; const top = rows[0];"],
  invalid: [
    {
      code: "enum Side { Left } const Left = Side.Left;",
      output: "enum Side { Left } const {Left} = Side;",
      errors: 1,
    },
    { code: 'const initial = "abc"[0];', errors: 1 },
  ],
});
