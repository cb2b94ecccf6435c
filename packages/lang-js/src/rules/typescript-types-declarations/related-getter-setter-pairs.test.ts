import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./related-getter-setter-pairs.js";

typedTester.run("related-getter-setter-pairs", rule, {
  valid: ["declare class Box { static get size(): string; set size(value: number); }"],
  invalid: [{ code: "declare class Box { get #size(): number | null; set #size(value: number); }", errors: 1 }],
});
