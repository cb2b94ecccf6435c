import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-unsafe-class-instance-assignment.js";

typedTester.run("no-unsafe-class-instance-assignment", rule, {
  valid: [
    "class Money { cents = 0 } declare const price: Money | { text: string }; price as Money;",
    "class Money { cents = 0 } class Euro extends Money {} const price: Money = new Euro(); const raw: Money | { cents: number } = { cents: 1 };",
  ],
  invalid: [
    "const cart: { price: Money } = { price: { cents: 1 } };",
    "const all: Money[] = [1].map((cents) => ({ cents })).slice();",
  ].map((code) => ({ code: `class Money { cents = 0 } ${code}`, errors: 1 })),
});
