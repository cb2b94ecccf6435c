import { typedTester, withOptions } from "../../../types/test-support/typed-tester.js";
import rule from "./index.js";

const suggests = (code, ...outputs) => ({ code, errors: [{ suggestions: outputs.map((output) => ({ output })) }] });

typedTester.run("no-unnecessary-condition", rule, {
  valid: [
    "(isOn: boolean, day: Date) => (isOn && day) || null;",
    "(rows: Date[]) => rows[3] === undefined || rows[3]?.getTime() ? 1 : 2;",
    "(rows: Date[]) => rows[3]?.getTime ? 1 : 2;",
    "(ages: Record<string, number>, name: string) => ages[name] ?? 0;",
    "(cache?: Map<string, Date>) => cache?.get('a')?.getTime();",
    "<T>(box?: { item: T }) => box?.item?.toString();",
    { code: "(box: { size?: 1 }) => { box.size ||= 1; };", files: withOptions({ exactOptionalPropertyTypes: true }) },
    {
      code: "class Job { ready(force: unknown): asserts this {} }\ndeclare const job: Job;\njob.ready({});",
      options: [{ checkTypePredicates: true }],
    },
  ],
  invalid: [
    { code: "(isOn: boolean, day: Date) => (isOn && day) || isOn ? 1 : 2;", errors: [{ column: 40 }] },
    { code: "(day: Date) => !day ? 1 : 2;", errors: [{ messageId: "truthy", column: 16 }] },
    { code: "(rows: Date[]) => rows[3] === null;", errors: [{ messageId: "disjoint" }] },
    { code: "(ids: number[]) => ids.filter(async (id) => id > 1);", errors: [{ messageId: "predicate" }] },
    { code: "(side: 'l') => { switch (side) { case 'l': } };", errors: [{ messageId: "constants" }] },
    suggests("(name?: string) => name?.trim()?.[0];", "(name?: string) => name?.trim()[0];"),
    {
      code: "(day: Date | null) => day ? 1 : 2;",
      files: withOptions({ strict: false }),
      errors: [{ messageId: "needsNullChecks" }],
    },
  ],
});
