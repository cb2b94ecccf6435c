import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./camelcase.js";

new RuleTester({ language: js }).run("camelcase", rule, {
  valid: [
    "row.first_name;",
    { code: "const { max_age } = row;", options: [{ ignoreDestructuring: true }] },
    { code: 'import { max_age } from "m";', options: [{ ignoreImports: true }] },
    { code: "let v1_id;", options: [{ allow: ["_id$"] }] },
    'import("m", { with: { max_age: "1" } });',
  ],
  invalid: [
    { code: "let max_age = 1; max_age++;", errors: [{ column: 5 }, { column: 18 }] },
    { code: "({ max_age });", errors: [{ column: 4 }] },
    { code: "[row.max_age] = pair;", errors: [{ column: 6 }] },
    { code: "class K { #max_age; }", errors: [{ column: 11 }] },
  ],
});
