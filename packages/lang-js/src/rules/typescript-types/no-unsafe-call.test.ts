import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-unsafe-call.js";

const hook = "interface Hook extends Function { (name: string): any } declare const hook: Hook;";

typedTester.run("no-unsafe-call", rule, {
  valid: [`${hook} hook("start");`],
  invalid: [{ code: `${hook} (hook as Function)("start");`, errors: 1 }],
});
