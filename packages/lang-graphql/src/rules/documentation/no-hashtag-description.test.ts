import { RuleTester } from "@polyglint/core/testing";
import { graphql } from "../../language.js";
import rule from "./no-hashtag-description.js";

new RuleTester({ language: graphql }).run("no-hashtag-description", rule, {
  valid: [
    "# eslint-disable-line\nscalar A",
    "scalar A # a\nscalar B",
    '# note\n"A" scalar A',
    "# a\nquery {\n# b\nb }",
  ],
  invalid: [
    {
      code: "type A {\n  # One\n  # two\n  a: Int\n}",
      errors: [{ line: 3, suggestions: [{ output: 'type A {\n  """\n  One\n  two\n  """\n  a: Int\n}' }] }],
    },
  ],
});
