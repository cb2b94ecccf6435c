import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-unsafe-unary-minus.js";

typedTester.run("no-unsafe-unary-minus", rule, {
  valid: ["(debt: number & { unit: 'cent' }) => -debt;", "enum Step { Up = 1, Far = 2 }\n(step: Step) => -step;"],
  invalid: [
    { code: "(gap?: number) => -gap;", errors: [{ messageId: "notNumeric" }] },
    { code: "<T extends Date>(day: T) => -day;", errors: 1 },
  ],
});
