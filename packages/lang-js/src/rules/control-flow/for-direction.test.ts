import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./for-direction.js";

new RuleTester({ language: js }).run("for-direction", rule, {
  valid: ["for (let row = 0; row < 9; row--, row += 3);", "for (; i < 9; i += step);", "for (; i < 9; i--, i += 2);"],
  invalid: [
    { code: "for (let row = 0; row < 9; row++, row -= 3);", errors: 1 },
    { code: "for (; 9 > i; j++, i--) {}", errors: [{ column: 1 }] },
    { code: "for (; i < 9; i -= Math.PI);", errors: [{ column: 1 }] },
  ],
});
