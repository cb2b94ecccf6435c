import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./prefer-readonly-parameter-types.js";

typedTester.run("prefer-readonly-parameter-types", rule, {
  valid: ["interface Nest<T> { readonly inner: Nest<readonly T[]> } declare function open(nest: Nest<1>): void;"],
  invalid: [
    { code: "type Maker = new (sizes: number[], none: []) => object;", errors: 2 },
    { code: "declare function draw(shape: readonly [{ x: number }]): void;", errors: 1 },
  ],
});
