import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./triple-slash-reference.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("triple-slash-reference", rule, {
  valid: ['run();\n/// <reference path="a" />', { code: '/// <reference path="a" />', options: [{ path: "always" }] }],
  invalid: [
    { code: '/// <reference types="shapes" resolution-mode="import" />\nimport "shapes";', errors: 1 },
    { code: '/// <reference preserve="true" path="./shapes.ts" />', errors: 1 },

    { code: '/// <reference types="a" />\nimport a = require("a");', errors: [{ column: 1 }] },
    { code: '/// <reference lib="dom" />', options: [{ lib: "never" }], errors: [{ column: 1 }] },
  ],
});
