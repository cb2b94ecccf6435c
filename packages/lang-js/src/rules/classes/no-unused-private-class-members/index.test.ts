import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: js }).run("no-unused-private-class-members", rule, {
  valid: ["class K { #p; m(q) { return #p in q; } }", "class K { set #p(v) {} m() { this.#p = 1; } }"],
  invalid: [
    { code: "class K { #p; m() { for (; q; this.#p++); } }", errors: 1 },
    {
      code: "class K { q; /* Kept. */ #p; }",
      output: null,
      errors: [{ suggestions: [{ output: "class K { q; /* Kept. */  }" }] }],
    },
    {
      code: "class K {\n  q = r as S\n  #p;\n  *m() {}\n}",
      filename: "a.ts",
      output: null,
      errors: [{ suggestions: [{ output: "class K {\n  q = r as S;\n  *m() {}\n}" }] }],
    },
    { code: "class K { #p; m() { [this.#p] = q; this.#p += 1; } }", errors: [{ column: 11, suggestions: 0 }] },
    {
      code: "class K {\n  // Old.\n  #p; // Gone.\n\n  q;\n}",
      errors: [{ line: 3, column: 3, suggestions: [{ output: "class K {\n  q;\n}" }] }],
    },
    {
      code: "class K {\n  q = r++\n  #p;\n  *m() {}\n}",
      errors: [{ line: 3, column: 3, suggestions: [{ output: "class K {\n  q = r++;\n  *m() {}\n}" }] }],
    },
    {
      code: "class K { #p; m() { class L { #p; q = this.#p; } } }",
      errors: [{ column: 11, suggestions: [{ output: "class K { m() { class L { #p; q = this.#p; } } }" }] }],
    },
  ],
});
