import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-unnecessary-type-arguments.js";

typedTester.run("no-unnecessary-type-arguments", rule, {
  valid: ["interface Tree<A, B = A> { child: Tree<string, A> }"],
  invalid: [
    {
      code: "namespace Ui { export type Pair<A, B = 0> = [A, B]; } let at: Ui.Pair<1, (0)>;",
      output: "namespace Ui { export type Pair<A, B = 0> = [A, B]; } let at: Ui.Pair<1>;",
      errors: 1,
    },
  ],
});
