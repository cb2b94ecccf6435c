import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./callback-return.js";

new RuleTester({ language: js }).run("callback-return", rule, {
  valid: [
    "function save(cb) { write(); cb?.(); }",
    "function save(cb) { switch (mode) { case DRY: cb(); return; } }",
    "function f() { if (p) { cb(); return; } cb && cb(); }",
  ],
  invalid: [
    { code: "function save() { this.done(); write(); }", options: [["this.done"]], errors: 1 },
    { code: "function f() { if (p) { res.end(); } }", options: [["res.end"]], errors: [{ column: 25 }] },
  ],
});
