import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-confusing-void-expression.js";

typedTester.run("no-confusing-void-expression", rule, {
  valid: [
    "for (alert(); ; alert());",
    "(view?: Window) => view?.close();",
    {
      code: "const view: { close(): void } = { close() { return alert(); } };",
      options: [{ ignoreVoidReturningFunctions: true }],
    },
  ],
  invalid: [
    { code: "async (): Promise<void> => alert();", output: "async (): Promise<void> => { alert(); };", errors: 1 },
    { code: "() => ({ run() {} }.run());", output: "() => { ({ run() {} }.run()); };", errors: 1 },
    { code: "() => { return /* last */ alert(); };", output: null, errors: 1 },
    {
      code: "(key: 1) => { switch (key) { case 1: return alert(); } };",
      output: "(key: 1) => { switch (key) { case 1: alert(); return; } };",
      errors: 1,
    },
    {
      code: "`${alert()}`.length + alert.length;",
      options: [{ ignoreVoidOperator: true }],
      errors: [{ suggestions: [{ output: "`${void alert()}`.length + alert.length;" }] }],
    },
  ],
});
