import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-restricted-globals.js";

new RuleTester({ language: js }).run("no-restricted-globals", rule, {
  valid: [
    { code: "let a: Event, b: typeof Event;", options: ["Event"], filename: "a.ts" },
    { code: "globalThis.Map;", options: ["Map"] },
  ],
  invalid: [
    {
      code: "Map; globalThis?.globalThis.Map;",
      options: [{ globals: [{ name: "Map", message: "Use Dict." }], checkGlobalObject: true }],
      errors: [{ column: 1 }, { column: 29 }],
    },
  ],
});
