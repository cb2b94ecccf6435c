import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./require-button-type.js";

new RuleTester({ language: html }).run("require-button-type", rule, {
  valid: ["<button type=SUBMIT>", { code: "<button {{a}}>", languageOptions: { templateSyntax: true } }],
  invalid: [
    {
      code: "<button a=>",
      errors: [
        {
          suggestions: [
            { output: '<button type="button" a=>' },
            { output: '<button type="submit" a=>' },
            { output: '<button type="reset" a=>' },
          ],
        },
      ],
    },
  ],
});
