import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./spaced-comment.js";

testLayoutRule("spaced-comment", rule, {
  valid: [
    ["#!a\n/// <reference path='a' />\n/**/"],
    ["/*! a */\n//-+-+", "always", { markers: ["!"], line: { exceptions: ["-+"] } }],
  ],
  invalid: [
    ["/**a*/", "/** a */", 2, "always", { block: { balanced: true } }],
    ["//!  a", "//!a", 1, "never", { markers: ["!"] }],
  ],
});
