import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./dot-notation.js";

new RuleTester({ language: js }).run("dot-notation", rule, {
  valid: ['o[key]; o[1]; o["a-b"];', { code: 'o["max_age"];', options: [{ allowPattern: "_" }] }],
  invalid: [
    {
      code: "const id: unique symbol = Symbol.for(a)",
      filename: "a.ts",
      options: [{ allowKeywords: false }],
      output: null,
      errors: [{ suggestions: [{ output: 'const id: unique symbol = Symbol["for"](a)' }] }],
    },
    { code: '7["toFixed"]', errors: [{ column: 3 }], output: "7 .toFixed" },
    { code: 'o?.["n"]in p', errors: [{ column: 5 }], output: "o?.n in p" },
    { code: 'o[/* why */ "n"]', errors: [{ column: 13 }] },
    { code: "o.new", options: [{ allowKeywords: false }], errors: [{ column: 3 }], output: 'o["new"]' },
    { code: 'box["secret"]', filename: "a.ts", output: null, errors: [{ suggestions: [{ output: "box.secret" }] }] },
    { code: "let.new", options: [{ allowKeywords: false }], filename: "a.cjs", output: null, errors: 1 },
    { code: 'for (o["in"]; ; );', output: "for (o.in; ; );", errors: 1 },
  ],
});
