import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-regex-spaces.js";

new RuleTester({ language: js }).run("no-regex-spaces", rule, {
  valid: ["/a  +/", "/[a  b]/", "/ \\ /", "RegExp('a  b', flags)", "RegExp('(  ')", "(RegExp) => RegExp('a  b')"],
  invalid: [
    { code: "/a    ?/", output: "/a {3} ?/", errors: 1 },
    { code: "/(a  )b   /", output: "/(a {2})b   /", errors: 1 },
    { code: "RegExp('a  b', 'v')", output: "RegExp('a {2}b', 'v')", errors: 1 },
    { code: "RegExp('\\\\s  ')", output: null, errors: 1 },
  ],
});
