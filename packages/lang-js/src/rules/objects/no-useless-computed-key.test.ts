import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-useless-computed-key.js";

new RuleTester({ language: js }).run("no-useless-computed-key", rule, {
  valid: [
    'x = { ["__proto__"]: a, [1n]: b }; class A { ["constructor"]() {} static ["prototype"]; }',
    { code: 'class A { ["a"]() {} }', options: [{ enforceForClassMembers: false }] },
  ],
  invalid: [
    { code: "x = { get[(1)]() {} }", output: "x = { get 1() {} }", errors: 1 },
    { code: 'const { ["__proto__"]: a } = b', output: 'const { "__proto__": a } = b', errors: 1 },
    { code: 'class A { [/* why */ "a"]; }', output: null, errors: 1 },
  ],
});
