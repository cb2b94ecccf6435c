import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./adjacent-overload-signatures.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("adjacent-overload-signatures", rule, {
  valid: [
    "class Door { static open() {} close() {} open() {} }",
    "class Door { [open](): void; close() {} open() {} }",
    { code: "class Door { get size() {} n = 1; set size(to) {} }", options: [{ ignoreAccessors: true }] },
  ],
  invalid: [
    { code: "export function read(): A; let n; export function read(key?: K) {}", errors: [{ column: 35 }] },
    {
      code: 'abstract class Door { abstract open(): void; n = 1; abstract "open"(key: K): void }',
      errors: [{ column: 53 }],
    },
    { code: "class Door { get size() {} n = 1; set size(to) {} }", errors: [{ column: 35 }] },
  ],
});
