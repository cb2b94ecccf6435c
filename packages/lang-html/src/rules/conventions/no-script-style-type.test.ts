import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-script-style-type.js";

new RuleTester({ language: html }).run("no-script-style-type", rule, {
  valid: ["<link rel=preload type=text/css>"],
  invalid: [
    { code: '<link type="text/css" rel=stylesheet>', errors: 1, output: "<link rel=stylesheet>" },
    {
      code: "<script type=text/javascript type=module>",
      errors: [{ suggestions: [{ output: "<script type=module>" }] }],
    },
    {
      code: "<script type=text/javascript language=vbscript>",
      errors: [{ suggestions: [{ output: "<script language=vbscript>" }] }],
    },
    { code: '<style type=" text/css">', errors: [{ suggestions: [{ output: "<style>" }] }] },
  ],
});
