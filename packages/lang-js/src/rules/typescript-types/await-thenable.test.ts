import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./await-thenable.js";

const options = [{ allowMixedPromiseArrays: true }];

typedTester.run("await-thenable", rule, {
  valid: [{ code: 'Promise.all([1, fetch("/")]);', options }, "Promise.all([]);"],
  invalid: [
    { code: "Promise.race([1, 2]);", options, errors: 2 },
    { code: "async () => await { a: 1 };", errors: [{ suggestions: [{ output: "async () => ({ a: 1 });" }] }] },
    { code: "export {};\nclose()\nawait [1]", errors: [{ suggestions: [{ output: "export {};\nclose()\n;[1]" }] }] },
  ],
});
