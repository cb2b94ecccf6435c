import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-namespace.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-namespace", rule, {
  valid: [
    { code: "declare global { namespace A {} }", options: [{ allowDeclarations: true }] },
    { code: "namespace A {}", filename: "a.d.mts" },
  ],
  invalid: [
    { code: "namespace A { declare namespace B {} }", options: [{ allowDeclarations: true }], errors: [{ column: 1 }] },
    { code: "namespace A {}", options: [{ allowDefinitionFiles: false }], filename: "a.d.ts", errors: [{ column: 1 }] },
  ],
});
