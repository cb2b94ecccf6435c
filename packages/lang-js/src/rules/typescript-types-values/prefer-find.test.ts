import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./prefer-find.js";

typedTester.run("prefer-find", rule, {
  valid: [
    "declare const text: string, part: string, sizes: number[];\nsizes.filter(Boolean)[0] = 1;",
    "declare const text: string, part: string, sizes: number[];\nsizes.filter(Boolean).at(-1);",
    "declare const text: string, part: string, sizes: number[];\nnew Uint8Array().filter(Boolean)[0];",
  ],
  invalid: [
    {
      code: "(sizes?: number[]) => sizes?.filter(Boolean)[0];",
      errors: [{ suggestions: [{ output: "(sizes?: number[]) => sizes?.find(Boolean);" }] }],
    },
    {
      code: "declare const text: string, part: string, sizes: number[];\n(text ? sizes.filter(isNaN) : sizes.filter(isFinite)).at(0);",
      errors: [
        {
          suggestions: [
            {
              output:
                "declare const text: string, part: string, sizes: number[];\n(text ? sizes.find(isNaN) : sizes.find(isFinite));",
            },
          ],
        },
      ],
    },
  ],
});
