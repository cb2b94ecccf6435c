import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-extra-boolean-cast.js";

new RuleTester({ language: js }).run("no-extra-boolean-cast", rule, {
  valid: ["if (!!p || q);", { code: "if (!!p ?? q);", options: [{ enforceForInnerExpressions: true }] }],
  invalid: [
    {
      code: "if (Boolean(p ?? q) || r);",
      options: [{ enforceForLogicalOperands: true }],
      output: "if ((p ?? q) || r);",
      errors: [{ column: 5 }],
    },
    {
      code: "if (p ? !!q : r);",
      options: [{ enforceForInnerExpressions: true }],
      output: "if (p ? q : r);",
      errors: [{ column: 9 }],
    },
    { code: "!Boolean(p + q);", output: "!(p + q);", errors: [{ column: 2 }] },
    { code: "typeof!Boolean();", output: "typeof true;", errors: [{ column: 8 }] },
    { code: "if (!!/* c */ p);", errors: [{ column: 5 }] },
    { code: "!!{} ? p : q;", output: "({}) ? p : q;", errors: [{ column: 1 }] },
    { code: "f()\n!![p] ? q : r;", output: "f()\n;[p] ? q : r;", errors: [{ line: 2, column: 1 }] },
    {
      code: "!!(p as T) ? q : r;",
      filename: "a.ts",
      output: null,
      errors: [{ suggestions: [{ output: "(p as T) ? q : r;" }] }],
    },
    {
      code: "if (Boolean(box)) f(); else box.n;",
      filename: "a.ts",
      output: null,
      errors: [{ suggestions: [{ output: "if (box) f(); else box.n;" }] }],
    },
  ],
});
