import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./prefer-regexp-exec.js";

typedTester.run("prefer-regexp-exec", rule, {
  valid: [
    "declare const text: string, part: string, sizes: number[];\ntext.match(part);",
    "declare const text: string, part: string, sizes: number[];\ntext.match('(');",
    "declare const text: string, part: string, sizes: number[];\ntext.match(new RegExp(part, part));",
    "declare const text: string, part: string, sizes: number[];\n(all: RegExp) => text.match(new RegExp(all));",
  ],
  invalid: [
    {
      code: "declare const text: string, part: string, sizes: number[];\ntext.trim()\ntext.match(/a/)?.[0]",
      output: "declare const text: string, part: string, sizes: number[];\ntext.trim()\n;/a/.exec(text)?.[0]",
      errors: 1,
    },
    {
      code: "declare const text: string, part: string, sizes: number[];\n(text + part).match('a/b');",
      output: "declare const text: string, part: string, sizes: number[];\n/a\\/b/.exec(text + part);",
      errors: 1,
    },
    {
      code: "declare const text: string, part: string, sizes: number[];\ntext.match(/* one */ /a/);",
      output: null,
      errors: 1,
    },
  ],
});
