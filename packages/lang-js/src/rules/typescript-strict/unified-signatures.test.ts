import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./unified-signatures.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("unified-signatures", rule, {
  valid: [
    "interface Log { at(i: N): A; at(i: S): B; put(): void; put(a: A, b: B): void; get n(); set n(to: N) }",
    "interface List<T> { add(item: T): void; add(count: N): void; on(this: void): void; on(this: Log): void }",
    {
      code: "interface Log { at(index: N): A; at(key: S): A; put(a: A): void; /** Slow. */ put(a: B): void }",
      options: [{ ignoreDifferentlyNamedParameters: true, ignoreOverloadsWithDifferentJSDoc: true }],
    },
  ],
  invalid: [
    { code: "interface Log { at(i: N, b: {x: N}): A; at(i: S, b: { x: N }): A }", errors: [{ column: 44 }] },
    { code: "interface Log { put(a: A, ...more: A[]): void; put(): void }", errors: [{ column: 27 }] },
    { code: "interface Log { put(a: A): void; put(b: A): void }", errors: [{ column: 34 }] },
    {
      code: "interface Log { /** Fast. */ put(a: A): void; /** Fast. */ put(a: B): void }",
      options: [{ ignoreDifferentlyNamedParameters: true, ignoreOverloadsWithDifferentJSDoc: true }],
      errors: [{ column: 64 }],
    },
  ],
});
