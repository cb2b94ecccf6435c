import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-self-assign.js";

new RuleTester({ language: js }).run("no-self-assign", rule, {
  valid: ["k += k;", "[p, q] = [...r, q];", "({ p } = { p, ...r });"],
  invalid: [
    { code: 'p.q ??= p?.["q"];', errors: [{ column: 9 }] },
    { code: "[p, ...q] = [p, ...q];", errors: [{ column: 14 }, { column: 20 }] },
    { code: "({ p: [q] } = { p: [q] });", errors: [{ column: 21 }] },
  ],
});
