import { RuleTester } from "@polyglint/core/testing";
import { json } from "../../language.js";
import rule from "./no-unsafe-values.js";

const unsafe = (code, ...ids) => ({ code, errors: ids.map((messageId) => ({ messageId })) });

new RuleTester({ language: json }).run("no-unsafe-values", rule, {
  valid: ["[-0, 0e10, 1e20, 9007199254740993.0, 2.2250738585072014e-308]", '"\\\\ud83d"'],
  invalid: [
    unsafe("[-2e308, -0.01e-400, 1e-308, -9007199254740992]", "overflow", "underflow", "subnormal", "inexact"),
    unsafe('{"\\ude00\\ud83d": 1}', "loneSurrogate", "loneSurrogate"),
  ],
});
