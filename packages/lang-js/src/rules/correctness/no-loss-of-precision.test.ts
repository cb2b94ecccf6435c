import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-loss-of-precision.js";

new RuleTester({ language: js }).run("no-loss-of-precision", rule, {
  valid: ["45600000000000000000000000;", "0.000000000000000000000000;", "0x20_0000_0000_0002;"],
  invalid: [
    { code: "0x20_0000_0000_0003;", errors: [{ column: 1 }] },
    { code: "0.1000000000000000000000;", errors: [{ column: 1 }] },
    { code: "1e400; 1e-400;", errors: [{ column: 1 }, { column: 8 }] },
  ],
});
