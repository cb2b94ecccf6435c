import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./vars-on-top.js";

new RuleTester({ language: js }).run("vars-on-top", rule, {
  valid: ['"use strict"; import "m"; let n; export var m;', { code: "namespace N { var n; }", filename: "a.ts" }],
  invalid: [
    { code: "f(); export var n;", errors: [{ column: 6 }] },
    { code: "for (var n of all);", errors: [{ column: 6 }] },
  ],
});
