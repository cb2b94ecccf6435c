import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-lonely-if.js";

new RuleTester({ language: js }).run("no-lonely-if", rule, {
  valid: ["if (a) if (b); else { if (c); } else;"],
  invalid: [
    { code: "if (a); else{ if (b); }", output: "if (a); else if (b);", errors: [{ column: 15 }] },
    { code: "if (a); else { /* why */ if (b); }", output: null, errors: [{ column: 26 }] },
    { code: "if (a); else { if (b) c }\n[d] = e;", output: null, errors: [{ line: 1, column: 16 }] },
    { code: "if (a); else { if (b) n++ }\n-c;", output: null, errors: 1 },
  ],
});
