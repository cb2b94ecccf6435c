import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-dupe-keys.js";

new RuleTester({ language: js }).run("no-dupe-keys", rule, {
  valid: ['({ __proto__: p, ["__proto__"]: q });', "({ k: 1, [k]: 2 });"],
  invalid: [
    { code: "({ 16: p, 0x10: q });", errors: [{ column: 11 }] },
    { code: "({ set k(v) {}, k: 1 });", errors: [{ column: 17 }] },
  ],
});
