import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./prefer-return-this-type.js";

typedTester.run("prefer-return-this-type", rule, {
  valid: [
    "class Query { or(all: boolean): Query { return all ? this : new Sub(); } } class Sub extends Query { id = 1 }",
  ],
  invalid: [
    { code: "class Query<Row> { pick<Key>(): Query<Row | Key> { return this; } }", errors: 1 },
    {
      code: "class Query<Row> { or(): Query<Row> | null { return this; } }",
      output: "class Query<Row> { or(): this | null { return this; } }",
      errors: 1,
    },
  ],
});
