import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-dupe-else-if.js";

new RuleTester({ language: js }).run("no-dupe-else-if", rule, {
  valid: ["if (p ?? q); else if (q ?? p);", "if (p); else if (p || q);"],
  invalid: [
    { code: "if (p); else if (q); else if (r && (q || p));", errors: [{ column: 31 }] },
    { code: "if (p && (q || r)); else if ((r || q) && p);", errors: [{ column: 30 }] },
  ],
});
