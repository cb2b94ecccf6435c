import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-unsafe-assignment.js";

typedTester.run("no-unsafe-assignment", rule, {
  valid: [
    'const cart: { total: unknown } = { get total() { return JSON.parse("1"); } };',
    { code: 'const order = JSON.parse("{}");', files: { "tsconfig.json": '{ "extends": "./gone.json" }' } },
  ],
  invalid: [
    { code: 'const cart = { get total() { return JSON.parse("1"); } };', errors: [{ messageId: "stored" }] },
    { code: 'const order = { ...JSON.parse("{}"), paid: true };', errors: [{ messageId: "stored" }] },
  ],
});
