import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-new-native-nonconstructor.js";

new RuleTester({ language: js }).run("no-new-native-nonconstructor", rule, {
  valid: ["(Symbol) => new Symbol();"],
  invalid: [
    { code: "new Symbol;", errors: [{ column: 5, suggestions: [{ output: "Symbol();" }] }] },
    {
      code: "f()\nnew (BigInt)(1);",
      errors: [{ line: 2, column: 6, suggestions: [{ output: "f()\n;(BigInt)(1);" }] }],
    },
    { code: "() => { return new // c\nSymbol(); };", errors: [{ line: 2, column: 1, suggestions: 0 }] },
  ],
});
