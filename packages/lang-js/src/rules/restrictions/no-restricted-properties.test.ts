import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-restricted-properties.js";

new RuleTester({ language: js }).run("no-restricted-properties", rule, {
  valid: [
    {
      code: "a.b; d.c;",
      options: [
        { object: "a", allowProperties: ["b"] },
        { property: "c", allowObjects: ["d"] },
      ],
    },
  ],
  invalid: [
    {
      code: 'a?.["b"]; const { b } = a;',
      options: [{ object: "a", property: "b" }],
      errors: [{ column: 1 }, { column: 17 }],
    },
    {
      code: "a.c;",
      options: [{ object: "a" }, { object: "a", property: "b", message: "Gone." }],
      errors: [{ column: 1 }],
    },
  ],
});
