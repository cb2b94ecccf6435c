import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-unsafe-type-assertion.js";

typedTester.run("no-unsafe-type-assertion", rule, {
  valid: ["const size = { width: 1, depth: 2 } as { width: number };"],
  invalid: [
    { code: "new Set<URL>() as Set<any>;", errors: [{ messageId: "unproven" }] },
    { code: "const make = <Id extends string>() => '' as Id;", errors: [{ messageId: "unproven" }] },
  ],
});
