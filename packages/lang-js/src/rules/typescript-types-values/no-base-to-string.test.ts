import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-base-to-string.js";

typedTester.run("no-base-to-string", rule, {
  valid: [
    "(day: Readonly<Date>, link: URL) => `${day} ${link}`;",
    "(row: { id: 1 }) => String.raw`${row}`;",
    "(error: RangeError) => 'Failed: ' + error;",
    "type Deep<T> = Deep<T[]>[]; (list: Deep<1>) => `${list}`;",
    "(kind: typeof Map) => `${kind}`;",
    {
      code: "interface Money {} interface Euro extends Money {} (sum: Euro[]) => sum.join();",
      options: [{ ignoredTypeNames: ["Money"] }],
    },
  ],
  invalid: [
    {
      code: "(cells: (string | Set<1>)[][]) => cells.join();",
      errors: [
        "A value of type `Set<1>` can become a text like `[object Object]` here. Use one of its properties, or `JSON.stringify`.",
      ],
    },
    {
      code: "(log: string, entry: object) => (log += entry);",
      errors: [
        "A value of type `object` can become a text like `[object Object]` here. Use one of its properties, or `JSON.stringify`.",
      ],
    },
    { code: "(value: Object) => `${value}`;", errors: 1 },
    { code: "(row?: { id: 1 }) => row?.['toString']();", errors: 1 },
    { code: "`${new Error()}`;", options: [{ ignoredTypeNames: [] }], errors: 1 },
    { code: "(cause: unknown) => `${cause}`;", options: [{ checkUnknown: true }], errors: 1 },
  ],
});
