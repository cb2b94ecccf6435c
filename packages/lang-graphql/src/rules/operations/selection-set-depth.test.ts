import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import rule from "./selection-set-depth.js";

new RuleTester({ language: graphql }).run("selection-set-depth", rule, {
  valid: [{ code: "{ a { b { c } } __schema { x { y } } }", options: [{ maxDepth: 1, ignore: ["^b$"] }] }],
  invalid: [{ code: "{ ...F } fragment F on Q { a { ...F } }", options: [{ maxDepth: 3 }], errors: [{ column: 35 }] }],
});
