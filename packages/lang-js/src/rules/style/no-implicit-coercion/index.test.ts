import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: js }).run("no-implicit-coercion", rule, {
  valid: [
    'a * 1 / 4; +Number(a); "" + `${a}`; `${a}`',
    { code: '+a; "" + a; !!a', options: [{ allow: ["+"], boolean: false }] },
  ],
  invalid: [
    { code: "typeof!!(a, b)", output: "typeof Boolean((a, b))", errors: 1 },
    { code: "(Boolean) => !!a", output: null, errors: [{ suggestions: [{ output: "(Boolean) => Boolean(a)" }] }] },
    { code: "a - 0", output: null, errors: [{ suggestions: [{ output: "Number(a)" }] }] },
    { code: 'a.b += ""', output: null, errors: [{ suggestions: [{ output: "a.b = String(a.b)" }] }] },
    { code: "~a?.indexOf(b)", output: null, errors: 1 },
    {
      code: "`${a}`",
      options: [{ disallowTemplateShorthand: true }],
      output: null,
      errors: [{ suggestions: [{ output: "String(a)" }] }],
    },
    {
      code: "const has = !!text;",
      filename: "a.ts",
      output: null,
      errors: [{ suggestions: [{ output: "const has = Boolean(text);" }] }],
    },
  ],
});
