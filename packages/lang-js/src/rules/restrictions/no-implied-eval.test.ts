import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-implied-eval.js";

new RuleTester({ language: js }).run("no-implied-eval", rule, {
  valid: [
    {
      code: 'setTimeout(a + b); timers.setTimeout("a"); (window) => window.setTimeout("a")',
      languageOptions: { globals: { window: "readonly", setTimeout: "readonly" } },
    },
  ],
  invalid: [
    {
      code: 'const code = "a()"; setTimeout(code)',
      languageOptions: { globals: { window: "readonly", setTimeout: "readonly" } },
      errors: 1,
    },
    {
      code: 'window.window?.setInterval(a + "()")',
      languageOptions: { globals: { window: "readonly", setTimeout: "readonly" } },
      errors: 1,
    },
  ],
});
