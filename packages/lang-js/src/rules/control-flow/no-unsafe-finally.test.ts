import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-unsafe-finally.js";

new RuleTester({ language: js }).run("no-unsafe-finally", rule, {
  valid: ["try {} finally { k: for (;;) continue k; }"],
  invalid: [
    { code: "k: for (;;) try {} finally { for (;;) continue k; }", errors: [{ column: 39 }] },
    { code: "for (;;) try {} finally { switch (k) { case 1: break; default: continue; } }", errors: [{ column: 64 }] },
  ],
});
