import { typedTester } from "../../../types/test-support/typed-tester.js";
import rule from "./index.js";

const suggests = (code, ...outputs) => ({ code, errors: [{ suggestions: outputs.map((output) => ({ output })) }] });

typedTester.run("no-useless-default-assignment", rule, {
  valid: [
    "<T>({ item = null! }: { item: T }) => item;",
    "({ size = 1 } = { size: 2 }) => size;",
    "(rest: object) => { const { size = 1 } = { size: 2, ...rest }; };",
    "(row: [string, ...string[]]) => { const [, second = ''] = row; };",
    "const log: (...parts: string[]) => void = (first = '') => {};",
  ],
  invalid: [
    { code: "for (const { size = 1 } of [{ size: 2 }]);", errors: [{ messageId: "unused" }] },
    suggests("['a'].map((name, index = (0)) => index);", "['a'].map((name, index) => index);"),
    suggests("(a: 1 | undefined = undefined, b: 2) => b;", "(a: 1 | undefined, b: 2) => b;"),
    suggests(
      "class Box { constructor(public a: 1 | undefined = undefined) {} }",
      "class Box { constructor(public a?: 1 | undefined) {} }",
    ),
  ],
});
