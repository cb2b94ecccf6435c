import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./consistent-type-exports.js";

typedTester.run("consistent-type-exports", rule, {
  valid: [
    {
      code: 'export * from "./all";',
      files: { "all.ts": 'export * from "./tax";', "tax.ts": "export const tax = 1;" },
    },
    'export { gone } from "./gone"; export * from "./gone";',
    { code: 'export * from "./shop";', files: { "shop.ts": "export const tax = 1;" } },
  ],
  invalid: [
    {
      code: 'export * from "./all";',
      files: { "all.ts": 'export type * from "./tax";', "tax.ts": "export const tax = 1;" },
      output: 'export type * from "./all";',
      errors: 1,
    },
    {
      code: 'export { tax, Id as Key } from "./shop";',
      files: { "shop.ts": "export const tax = 1; export type Id = 1;" },
      output: 'export type { Id as Key } from "./shop";\nexport { tax } from "./shop";',
      errors: 1,
    },
    {
      code: 'export * from "./ids";',
      files: { "ids.ts": "export type Id = 1;" },
      output: 'export type * from "./ids";',
      errors: 1,
    },
    { code: 'export * from "./loud";', files: { "loud.ts": "export type Id = 1; console.log(1);" }, errors: 1 },
  ],
});
