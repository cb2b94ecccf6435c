import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: js }).run("no-useless-escape", rule, {
  valid: ["tag`\\d`;", "`\\${k} $\\{k}`;", '<p q="\\d" />;', "/[\\^p\\-q]/;", "/[p\\&&]/v;"],
  invalid: [
    { code: "'\\\"';", errors: [{ column: 2, suggestions: [{ output: "'\"';" }, { output: "'\\\\\"';" }] }] },
    { code: "/[p\\^]/;", errors: [{ column: 4, suggestions: [{ output: "/[p^]/;" }, { output: "/[p\\\\^]/;" }] }] },
    { code: "/[\\.--p]/v;", errors: [{ column: 3, suggestions: [{ output: "/[.--p]/v;" }] }] },
  ],
});
