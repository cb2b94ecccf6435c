import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./restrict-template-expressions.js";

typedTester.run("restrict-template-expressions", rule, {
  valid: [
    "class Gone extends Error {} (why: Gone | string) => `${why}`;",
    "enum Level { Low } `${Level.Low}`;",
    { code: "type Tree = string | Tree[]; (tree: Tree) => `${tree}`;", options: [{ allowArray: true }] },
    { code: "type Id = { a: 1 } | { b: 1 }; (id: Id) => `${id}`;", options: [{ allow: ["Id"] }] },
  ],
  invalid: [
    {
      code: "(day: Date | string) => `${day}`;",
      errors: ["This template holds a value of type `string | Date`. Convert it to a string first."],
    },
    { code: "`${console.log()} ${Symbol()}`;", errors: 2 },
    { code: "(days: Date[]) => `${days}`;", options: [{ allowArray: true }], errors: 1 },
    { code: "`${JSON.parse('1')}`;", options: [{ allowAny: false }], errors: 1 },
  ],
});
