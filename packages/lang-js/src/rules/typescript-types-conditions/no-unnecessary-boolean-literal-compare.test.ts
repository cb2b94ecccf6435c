import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-unnecessary-boolean-literal-compare.js";

const options = [{ allowComparingNullableBooleansToTrue: false }];

typedTester.run("no-unnecessary-boolean-literal-compare", rule, {
  valid: ["(done?: boolean) => done === false;", "(done: boolean | 0) => done === true;"],
  invalid: [
    { code: "(a: number) => a > 1 === false;", output: "(a: number) => !(a > 1);", errors: 1 },
    {
      code: "(done?: boolean) => done === true ? 1 : 2;",
      options,
      output: "(done?: boolean) => done ? 1 : 2;",
      errors: 1,
    },
    {
      code: "(done?: boolean) => [done === true];",
      options,
      output: "(done?: boolean) => [done ?? false];",
      errors: 1,
    },
    { code: "(done: boolean) => done /* sure */ === true;", output: null, errors: 1 },
  ],
});
