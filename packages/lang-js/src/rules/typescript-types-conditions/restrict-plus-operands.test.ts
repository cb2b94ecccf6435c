import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./restrict-plus-operands.js";

typedTester.run("restrict-plus-operands", rule, {
  valid: [
    "enum Day { Mon, Tue } <N extends number>(day: N, all: Record<Day, string>, own?: { [day: number]: string }) => (own || all)[day] + '!';",
    "(id: string & { brand: 1 }, page?: number) => id + page;",
    "(part: string | RegExp) => '^' + part;",
    { code: "(log: string) => (log += new Date());", options: [{ skipCompoundAssignments: true }] },
  ],
  invalid: [
    { code: "<Row, Key extends keyof Row>(row: Row, key: Key) => row[key] + '!';", errors: [{ messageId: "operand" }] },
    { code: "(log: string) => (log += new Date());", errors: [{ messageId: "operand", column: 26 }] },
    { code: "(size: number | bigint) => size + 1;", errors: [{ messageId: "mixed" }] },
    { code: "(label: string | object) => label + ':';", errors: [{ messageId: "operand" }] },
    { code: "(page?: number) => page + 1;", options: [{ allowNullish: false }], errors: 1 },
    { code: "(page: number) => 'p' + page;", options: [{ allowNumberAndString: false }], errors: 1 },
  ],
});
