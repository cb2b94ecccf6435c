import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-proto.js";

new RuleTester({ language: js }).run("no-proto", rule, {
  valid: ["({ __proto__: null });", "const { [__proto__]: a, ...rest } = b;"],
  invalid: [{ code: "const { __proto__ } = a; ({ ['__proto__']: b } = c);", errors: [{ column: 9 }, { column: 30 }] }],
});
