import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./non-nullable-type-assertion-style.js";

const suggests = (code, ...outputs) => ({ code, errors: [{ suggestions: outputs.map((output) => ({ output })) }] });

typedTester.run("non-nullable-type-assertion-style", rule, {
  valid: ["(flag?: boolean) => flag as true;", "<T>(item: T | undefined) => item as T;"],
  invalid: [
    { code: "(flag?: boolean) => <boolean>flag;", output: "(flag?: boolean) => flag!;", errors: 1 },
    {
      code: "(box?: { size: 1 | 2 }) => box?.size as 1 | 2;",
      output: "(box?: { size: 1 | 2 }) => box?.size!;",
      errors: 1,
    },
    { code: "(a?: Date, b?: Date) => (a ?? b) as Date;", output: "(a?: Date, b?: Date) => (a ?? b)!;", errors: 1 },
    suggests("document.querySelector('#a') as HTMLFormElement;", "document.querySelector('#a')!;"),
  ],
});
