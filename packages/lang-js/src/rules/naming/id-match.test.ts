import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./id-match.js";

new RuleTester({ language: js }).run("id-match", rule, {
  valid: [
    { code: "const limit = MAX_SIZE; run((row_id) => {});", options: ["^[^_]+$", { onlyDeclarations: true }] },

    { code: "const { a_b } = Object; a.c_d = 1;", options: ["^[a-z]+$", { ignoreDestructuring: true }] },
    { code: "let a: Record<string, 1>;", options: ["^[a-z]+$"], filename: "a.ts" },
  ],
  invalid: [
    { code: "function scale(by_factor = 1) {}", options: ["^[^_]+$"], errors: [{ column: 16 }] },
    { code: "class Row_Set {}", options: ["^[^_]+$", { onlyDeclarations: true }], errors: [{ column: 7 }] },
    { code: "copy.row_id = row.row_id;", options: ["^[^_]+$", { properties: true }], errors: [{ column: 6 }] },

    { code: "a_b = 1; let c_d;", options: ["^[a-z]+$", { onlyDeclarations: true }], errors: [{ column: 14 }] },
    {
      code: "a.b_c = { d_e: f.g_h }; class k { i_j; }",
      options: ["^[a-z]+$", { properties: true, classFields: true }],
      errors: [{ column: 3 }, { column: 11 }, { column: 35 }],
    },
  ],
});
