import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./prefer-reduce-type-parameter.js";

typedTester.run("prefer-reduce-type-parameter", rule, {
  valid: [
    "declare const text: string, part: string, sizes: number[];\nsizes.reduce((all) => all, [] as const);",
    "declare const text: string, part: string, sizes: number[];\nsizes.reduce((sum) => sum, {} as { total: number });",
  ],
  invalid: [
    {
      code: "declare const text: string, part: string, sizes: number[];\nsizes.reduce?.((sum) => sum, {} as { total?: 1 });",
      output:
        "declare const text: string, part: string, sizes: number[];\nsizes.reduce?.<{ total?: 1 }>((sum) => sum, {});",
      errors: 1,
    },
    {
      code: "declare const text: string, part: string, sizes: number[];\nsizes.reduce<1[]>((all) => all, [] as 1[]);",
      output: "declare const text: string, part: string, sizes: number[];\nsizes.reduce<1[]>((all) => all, []);",
      errors: 1,
    },
    {
      code: "declare const text: string, part: string, sizes: number[];\nsizes.reduce<unknown>((all) => all, [] as 1[]);",
      output: null,
      errors: 1,
    },
  ],
});
