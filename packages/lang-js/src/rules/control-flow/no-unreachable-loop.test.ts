import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-unreachable-loop.js";

new RuleTester({ language: js }).run("no-unreachable-loop", rule, {
  valid: [
    "a: for (b of c) for (d of e) { if (d) continue; continue a; }",
    "do { continue; } while (a);",
    "throw a; while (b) break;",
    { code: "for (a in b) break;", options: [{ ignore: ["ForInStatement"] }] },
  ],
  invalid: [
    { code: "rows: for (;;) for (const cell of row) continue rows;", errors: [{ column: 16 }] },
    { code: "for (let i = 0; i < 1; i++) break;", errors: [{ messageId: "singlePass" }] },
    { code: "a: while (b) for (c of d) { continue a; }", errors: [{ messageId: "singlePass", column: 14 }] },
  ],
});
