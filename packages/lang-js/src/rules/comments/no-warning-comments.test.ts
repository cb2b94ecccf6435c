import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-warning-comments.js";

new RuleTester({ language: js }).run("no-warning-comments", rule, {
  valid: ["// todos, and a todo"],
  invalid: [
    { code: "/*-* FIXME */", options: [{ decoration: ["*", "-"] }], errors: [{ column: 1 }] },
    {
      code: "// [x] port to C++",
      options: [{ terms: ["c++", "[x]"], location: "anywhere" }],
      errors: [{ column: 1 }, { column: 1 }],
    },
  ],
});
