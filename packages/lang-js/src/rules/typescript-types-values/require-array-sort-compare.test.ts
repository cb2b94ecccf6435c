import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./require-array-sort-compare.js";

typedTester.run("require-array-sort-compare", rule, {
  valid: ["new Uint8Array().sort();", "(sides: ['up', 'down']) => sides.sort();"],
  invalid: [
    {
      code: "(days?: readonly Date[]) => days?.toSorted();",
      errors: ["`toSorted` compares these elements as strings. Pass a compare function."],
    },
    { code: "['b', 'a'].sort();", options: [{ ignoreStringArrays: false }], errors: 1 },
  ],
});
