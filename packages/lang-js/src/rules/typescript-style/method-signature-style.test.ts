import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./method-signature-style.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("method-signature-style", rule, {
  valid: ["interface Log { get level(): Level }"],
  invalid: [
    {
      code: "interface Log { write(line: T): void } let log: Log;",
      errors: [{ column: 17, suggestions: [{ output: "interface Log { write: (line: T) => void } let log: Log;" }] }],
    },
    { code: "export interface Log { flush(): void }", output: "export interface Log { flush: () => void }", errors: 1 },
    {
      code: "interface Log { write?<T>(line: T): (void), flush() }",
      output: "interface Log { write?: <T>(line: T) => (void), flush: () => any }",
      errors: [{ column: 17 }, { column: 45 }],
    },
    {
      code: "interface Log { at(): A; size: N; at(i: N): B }",
      output: "interface Log { size: N; at: (() => A) & ((i: N) => B) }",
      errors: [{ column: 17 }, { column: 35 }],
    },
    { code: "interface Log { child(): this }", errors: [{ column: 17 }] },
    { code: "interface Log { at(): A } interface Log { at(i: N): B }", errors: [{ column: 17 }, { column: 43 }] },
    { code: "interface Log { at(): A; /* by index */ at(i: N): B }", errors: [{ column: 17 }, { column: 41 }] },
    {
      code: "type Log = { write?: ((line: T) => void) };",
      options: ["method"],
      output: "type Log = { write?(line: T): void };",
      errors: [{ column: 14 }],
    },
    {
      code: "type Log = { readonly flush: () => void };",
      options: ["method"],
      errors: [{ column: 14, suggestions: [{ output: "type Log = { flush(): void };" }] }],
    },
  ],
});
