import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-constant-binary-expression.js";

new RuleTester({ language: js }).run("no-constant-binary-expression", rule, {
  valid: [
    "[k] == true;",
    "(k ? null : undefined) === null;",
    "k === new Object(k);",
    "k === new Thing();",
    "p ?? null ?? q;",
    "1 < 2;",
    "(String) => String(k) ?? 1;",
  ],
  invalid: [
    { code: "(k ? 1 : 2) ?? q;", errors: [{ column: 2 }] },
    { code: "(k ? null : undefined) == null;", errors: 1 },
    { code: "p ?? 0 ?? q;", errors: [{ column: 1 }] },
    { code: "[p, q] == true;", errors: [{ column: 1 }] },
    { code: "null === !k;", errors: [{ column: 10 }] },
    { code: "k !== new Map();", errors: [{ column: 7 }] },
    { code: "p || 1 || q;", errors: [{ column: 1 }] },
    { code: "-1 < `2`;", options: [{ checkRelationalComparisons: true }], errors: [{ column: 1 }] },
  ],
});
