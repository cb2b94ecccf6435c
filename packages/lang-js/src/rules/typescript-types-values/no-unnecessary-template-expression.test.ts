import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-unnecessary-template-expression.js";

typedTester.run("no-unnecessary-template-expression", rule, {
  valid: [
    "(undefined: 1) => `a${undefined}`;",
    { code: "`mode ${'\\033'}`;", filename: "file.cjs" },
    "css`a${'b'}`;",
    "`a${'\\t'}\n`;",
  ],
  invalid: [
    {
      code: "declare const text: string, part: string, sizes: number[];\n`${text + part}`.length;",
      output: "declare const text: string, part: string, sizes: number[];\n(text + part).length;",
      errors: 1,
    },
    { code: "`cost: $${'{net}'}`;", output: "`cost: \\${net}`;", errors: 1 },
    { code: "`${'\\0'}7`;", output: null, errors: 1 },
    { code: "type Sides = `${'up' | 'down'}`[];", output: "type Sides = ('up' | 'down')[];", errors: 1 },
    {
      code: "enum Side { Up = 'up' } let side = `${Side.Up}`;",
      errors: [{ suggestions: [{ output: "enum Side { Up = 'up' } let side = Side.Up;" }] }],
    },
  ],
});
