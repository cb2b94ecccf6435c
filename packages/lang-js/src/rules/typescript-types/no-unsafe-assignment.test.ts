import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-unsafe-assignment.js";

typedTester.run("no-unsafe-assignment", rule, {
  valid: [{ code: 'const order = JSON.parse("{}");', files: { "tsconfig.json": '{ "extends": "./gone.json" }' } }],
  invalid: [{ code: 'const order = { ...JSON.parse("{}"), paid: true };', errors: [{ messageId: "stored" }] }],
});
