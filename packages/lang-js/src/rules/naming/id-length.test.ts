import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./id-length.js";

new RuleTester({ language: js }).run("id-length", rule, {
  valid: [
    "run(() => x, class extends B { size = n; }); [x, y] = [y, x];",
    { code: "const { x = 0 } = point;", options: [{ properties: "never" }] },

    { code: "const { a } = b, _ = { c: 1 };", options: [{ properties: "never", exceptionPatterns: ["^_"] }] },
    { code: "let 𐐨;", options: [{ min: 1, max: 1 }] },
  ],
  invalid: [
    { code: "run(class C {});", errors: [{ column: 11 }] },
    { code: "[point.x] = pair;", errors: [{ column: 8 }] },
    { code: "run({ x: x });", errors: [{ column: 7 }] },
    { code: "class Point { constructor(private x: number) {} }", filename: "a.ts", errors: [{ column: 35 }] },

    {
      code: 'import { a, b as c } from "m"; function fn(d, { e: f }) { fn.g = 1; }',
      errors: [{ column: 18 }, { column: 44 }, { column: 52 }, { column: 62 }],
    },
  ],
});
