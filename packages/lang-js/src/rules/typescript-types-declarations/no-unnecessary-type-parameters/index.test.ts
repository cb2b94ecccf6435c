import { typedTester } from "../../../types/test-support/typed-tester.js";
import rule from "./index.js";

typedTester.run("no-unnecessary-type-parameters", rule, {
  valid: [
    "const lazy = <Value>(value: Value) => ({ read: () => value });",
    "class Slot<Value> { constructor(public value: Value) {} }",
  ],
  invalid: [
    {
      code: "function log<Id extends 1 | 2>(ids: Id[]) {}",
      errors: [{ suggestions: [{ messageId: "replace", output: "function log(ids: (1 | 2)[]) {}" }] }],
    },
  ],
});
