import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-array-delete.js";

typedTester.run("no-array-delete", rule, {
  valid: [],
  invalid: [
    {
      code: "(jobs: string[]) => { return delete jobs[ // oldest\n0]; };",
      errors: [{ suggestions: [{ output: "(jobs: string[]) => { return jobs.splice(// oldest\n0, 1); };" }] }],
    },
  ],
});
