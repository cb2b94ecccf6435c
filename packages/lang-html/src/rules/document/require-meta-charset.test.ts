import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./require-meta-charset.js";

new RuleTester({ language: html }).run("require-meta-charset", rule, {
  valid: ["<html><body>"],
  invalid: [
    {
      code: "<html><head>\n  <title>a</title>",
      errors: [{ suggestions: [{ output: '<html><head>\n  <meta charset="utf-8">\n  <title>a</title>' }] }],
    },
    {
      code: "<!doctype html><meta charset>",
      errors: [{ suggestions: [{ output: '<!doctype html><meta charset="utf-8">' }] }],
    },
    { code: "<html><head><meta http-equiv=content-type>", errors: 1 },
  ],
});
