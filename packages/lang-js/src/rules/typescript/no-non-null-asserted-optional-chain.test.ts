import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-non-null-asserted-optional-chain.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-non-null-asserted-optional-chain", rule, {
  valid: ["a?.b!()"],
  invalid: [
    { code: "(a?.b)!.c", errors: [{ column: 2, suggestions: [{ output: "(a?.b).c" }] }] },
    { code: "a?.b()!", errors: [{ column: 1, suggestions: [{ output: "a?.b()" }] }] },
  ],
});
