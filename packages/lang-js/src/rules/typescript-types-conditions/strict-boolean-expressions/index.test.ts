import { typedTester } from "../../../types/test-support/typed-tester.js";
import rule from "./index.js";

const suggests = (code, ...outputs) => ({ code, errors: [{ suggestions: outputs.map((output) => ({ output })) }] });

typedTester.run("strict-boolean-expressions", rule, {
  valid: [
    "(id: string & { brand: 1 }, path?: `/${string}`) => id && path ? 1 : 2;",
    { code: "enum Mode { Off, On }\n(mode: Mode) => !mode;", options: [{ allowEnum: true }] },
  ],
  invalid: [
    { code: "enum Mode { Off, On }\n(mode: Mode) => !mode;", errors: 1 },
    suggests(
      "(sum?: bigint) => !sum;",
      "(sum?: bigint) => sum == null;",
      "(sum?: bigint) => !(sum ?? 0n);",
      "(sum?: bigint) => !Boolean(sum);",
    ),
    suggests("[new Date()].some((day) /* => */ => day);", "[new Date()].some((day): boolean /* => */ => day);"),
    suggests("[1].some(async (id) => id > 1);"),
    {
      code: "declare function ok(value: unknown): asserts value;\n(a: boolean, b?: number) => { ok(a && b); };",
      errors: [{ column: 39 }],
    },
  ],
});
