import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./prefer-includes.js";

typedTester.run("prefer-includes", rule, {
  valid: [
    "declare const text: string, part: string, sizes: number[];\nsizes.indexOf(1) > 0;",
    "declare const text: string, part: string, sizes: number[];\n/a.b/.test(text);",
    "declare const text: string, part: string, sizes: number[];\n/a/y.test(text);",
    "declare const text: string, part: string, sizes: number[];\n/^a/.test(text);",
  ],
  invalid: [
    {
      code: "declare const text: string, part: string, sizes: number[];\nsizes['indexOf'](1, 2) < 0;",
      output: "declare const text: string, part: string, sizes: number[];\n!sizes.includes(1, 2);",
      errors: 1,
    },
    {
      code: 'declare const text: string, part: string, sizes: number[];\n/"\\x001\\./.test(text);',
      output: "declare const text: string, part: string, sizes: number[];\ntext.includes('\"\\u00001.');",
      errors: 1,
    },
    { code: "(sizes?: number[]) => sizes?.indexOf(1) !== -1;", output: null, errors: 1 },
  ],
});
