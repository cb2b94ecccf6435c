import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./consistent-return.js";

typedTester.run("consistent-return", rule, {
  valid: ["async function save(text: string): Promise<void | number> { if (!text) return; return 1; }"],
  invalid: [
    {
      code: "function find(id: string): URL | undefined { if (!id) return; return new URL(id); }",
      errors: [{ messageId: "value" }],
    },
  ],
});
