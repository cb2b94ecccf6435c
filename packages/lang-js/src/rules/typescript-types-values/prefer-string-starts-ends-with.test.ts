import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./prefer-string-starts-ends-with.js";

typedTester.run("prefer-string-starts-ends-with", rule, {
  valid: [
    "declare const text: string, part: string, sizes: number[];\ntext.slice(0, 2) === '../';",
    "declare const text: string, part: string, sizes: number[];\ntext.indexOf(part, 1) === 0;",
    "declare const text: string, part: string, sizes: number[];\n/^#/m.test(text);",
    "declare const text: string, part: string, sizes: number[];\nconst hash = /^#/g; hash.test(text);",
    "declare const text: string, part: string, sizes: number[];\ntext[part.length - 1] === '/';",
  ],
  invalid: [
    {
      code: "declare const text: string, part: string, sizes: number[];\ntext.trim()\n  .slice(text.trim().length - 3) !== '.ts';",
      output: "declare const text: string, part: string, sizes: number[];\n!text.trim()\n  .endsWith('.ts');",
      errors: 1,
    },
    {
      code: "declare const text: string, part: string, sizes: number[];\n/\\.ts$/.test(text || part);",
      output: 'declare const text: string, part: string, sizes: number[];\n(text || part).endsWith(".ts");',
      errors: 1,
    },
    {
      code: "declare const text: string, part: string, sizes: number[];\ntext[0] /* hash */ === '#';",
      output: null,
      errors: 1,
    },
    {
      code: "declare const text: string, part: string, sizes: number[];\ntext.lastIndexOf('.ts') === text.length - 3;",
      errors: [
        {
          suggestions: [
            { output: "declare const text: string, part: string, sizes: number[];\ntext.endsWith('.ts');" },
          ],
        },
      ],
    },
    {
      code: "(value: any) => /^#/.test(value);",
      errors: [{ suggestions: [{ output: '(value: any) => value.startsWith("#");' }] }],
    },
  ],
});
