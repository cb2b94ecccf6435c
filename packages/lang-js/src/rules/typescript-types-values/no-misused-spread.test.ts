import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-misused-spread.js";

typedTester.run("no-misused-spread", rule, {
  valid: [
    "({ ...Math });",
    "(init: RequestInit) => ({ ...init });",
    "interface Shape { size: 1 } declare const Shape: { unit: Shape }; ({ ...Shape.unit });",
    { code: "({ ...new Headers() });", options: [{ allow: [{ from: "lib", name: "Headers" }] }] },
  ],
  invalid: [
    { code: "({ ...new Headers() });", errors: [{ messageId: "iterable" }] },
    { code: "class Cart { copy() { return { ...this }; } }", errors: [{ messageId: "instance" }] },
    { code: "class Cart {} ({ ...Cart });", errors: [{ messageId: "class" }] },
    { code: "() => ({ ...fetch('/') });", errors: [{ messageId: "promise", suggestions: [] }] },
    {
      code: "({ /* all */ ...new Map() });",
      errors: [{ suggestions: [{ output: "({ /* all */ ...Object.fromEntries(new Map()) });" }] }],
    },
  ],
});
