import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import rule from "./no-deprecated.js";

new RuleTester({ language: graphql }).run("no-deprecated", rule, {
  valid: [],
  invalid: [
    {
      code: "{ a(old: 1, f: { old: OLD }) }",
      languageOptions: { schema: "s.graphql" },
      files: {
        "s.graphql":
          "type Query { a(old: Int @deprecated, f: F): Int } input F { old: E @deprecated } enum E { OLD @deprecated }",
      },
      errors: [
        { suggestions: [{ output: "{ a(f: { old: OLD }) }" }] },
        { suggestions: [{ output: "{ a(old: 1, f: {  }) }" }] },
        { suggestions: 0 },
      ],
    },
  ],
});
