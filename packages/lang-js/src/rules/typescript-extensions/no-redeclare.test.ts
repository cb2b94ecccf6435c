import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-redeclare.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-redeclare", rule, {
  valid: [
    "function at(): A; function at() {} namespace at {}",
    "type Item<T> = T extends (infer U)[] | Set<infer U> ? U : never;",
  ],
  invalid: [
    { code: "interface Box {} const Box = 1;", errors: [{ column: 24 }] },
    { code: "interface Box {} class Box {}", options: [{ ignoreDeclarationMerge: false }], errors: [{ column: 24 }] },
  ],
});
