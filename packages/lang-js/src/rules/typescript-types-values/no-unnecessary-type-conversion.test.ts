import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-unnecessary-type-conversion.js";

typedTester.run("no-unnecessary-type-conversion", rule, {
  valid: [
    "(id: string & { brand: 1 }) => String(id);",
    "(label?: string) => label?.toString();",
    "~~4294967296;",
    "enum Side { Up = 'up' } Side.Up.toString();",
    "declare const text: string, part: string, sizes: number[];\nString(...[text]);",
  ],
  invalid: [
    {
      code: "declare const text: string, part: string, sizes: number[];\nString(text || part).trim();",
      errors: [
        {
          suggestions: [
            { output: "declare const text: string, part: string, sizes: number[];\n(text || part).trim();" },
            {
              output:
                "declare const text: string, part: string, sizes: number[];\n((text || part) satisfies string).trim();",
            },
          ],
        },
      ],
    },
    {
      code: "(log: string) => { if (log) log += ''; };",
      errors: [
        {
          suggestions: [
            { output: "(log: string) => { if (log) log; };" },
            { output: "(log: string) => { if (log) log satisfies string; };" },
          ],
        },
      ],
    },
    {
      code: "const size = +'a'.length;",
      filename: "file.js",
      errors: [{ suggestions: [{ output: "const size = 'a'.length;" }] }],
    },
  ],
});
