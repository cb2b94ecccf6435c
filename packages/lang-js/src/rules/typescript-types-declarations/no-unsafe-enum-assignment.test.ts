import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-unsafe-enum-assignment.js";

typedTester.run("no-unsafe-enum-assignment", rule, {
  valid: ["enum Bit { A = 1, B = 2 } declare let bits: Bit; bits &= ~Bit.A; const size: Bit | number = 4;"],
  invalid: [
    "const all: Bit[] = [Bit.A, 1];",
    "declare const sizes: Set<number>; const all: Set<Bit> = sizes;",
    "declare let bits: Bit; bits |= 1;",
  ].map((code) => ({ code: `enum Bit { A = 1, B = 2 } ${code}`, errors: [{ messageId: "foreign" }] })),
});
