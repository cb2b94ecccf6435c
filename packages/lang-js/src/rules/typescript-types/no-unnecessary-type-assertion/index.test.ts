import { typedTester } from "../../../types/test-support/typed-tester.js";
import rule from "./index.js";

typedTester.run("no-unnecessary-type-assertion", rule, {
  valid: [
    "declare function sum(sizes: number[]): void; declare const raw: any[]; sum(raw as number[]);",
    'const field = document.querySelector("#name") as HTMLInputElement | null;',
    'const state = { step: "start" } as { step: "start" };',
    "const lengths = ((text) => text.length) as (text: string) => number;",
    "let total: number; [1].forEach((each) => (total = each)); console.log(total!);",
    "let label: string | undefined; label = String(1)!;",
    'import { gone } from "./gone"; gone as Missing;',
  ],
  invalid: [
    {
      code: "export var size = Date.now(); size!.toFixed();",
      output: "export var size = Date.now(); size.toFixed();",
      errors: 1,
    },
    {
      code: "for (const [size] of [[1]] as [1][]) size!.toFixed();",
      output: "for (const [size] of [[1]] as [1][]) size.toFixed();",
      errors: 1,
    },
    { code: "const day = new Date() as Date\n;[day].pop()", output: "const day = new Date()\n;[day].pop()", errors: 1 },
    { code: "const now = Date.now() as number\n(close)()", output: "const now = Date.now();\n(close)()", errors: 1 },
    {
      code: "declare const a: 1 | null; const b: 1 | null = a!; b.toFixed();",
      errors: [{ suggestions: [{ output: "declare const a: 1 | null; const b: 1 | null = a; b.toFixed();" }] }],
    },
  ],
});
