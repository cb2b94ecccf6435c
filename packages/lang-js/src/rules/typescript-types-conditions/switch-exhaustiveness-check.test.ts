import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./switch-exhaustiveness-check.js";

const suggests = (code, ...outputs) => ({ code, errors: [{ suggestions: outputs.map((output) => ({ output })) }] });

typedTester.run("switch-exhaustiveness-check", rule, {
  valid: [
    "(age: number) => { switch (true) { case age > 17: } };",
    "(gap: 0 | undefined) => { switch (gap) { case 0: case void 0: } };",
    {
      code: "(gap: 1 | 2) => { switch (gap) { case 1: // rest\n} };",
      options: [{ considerDefaultExhaustiveForUnions: true, defaultCaseCommentPattern: "^rest$" }],
    },
  ],
  invalid: [
    {
      code: "<T extends 'x' | 2n | null>(axis: T) => { switch (axis) { case null: } };",
      errors: ['This `switch` has no case for `"x"`, `2n`.'],
    },
    suggests(
      "declare const on: true;\nswitch (on) { /* todo */ }",
      "declare const on: true;\nswitch (on) { /* todo */\ncase true: { throw new Error('Not implemented yet: true case') }\n}",
    ),
    {
      code: "(name: string) => { switch (name) { case 'a': } };",
      options: [{ requireDefaultForNonUnion: true }],
      errors: [{ messageId: "needsDefault" }],
    },
    {
      code: "(gap: 1) => { switch (gap) { case 1: /* no default */ } };",
      options: [{ allowDefaultCaseForExhaustiveSwitch: false }],
      errors: [{ messageId: "needlessDefault" }],
    },
  ],
});
