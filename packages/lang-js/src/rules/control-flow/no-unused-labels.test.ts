import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-unused-labels.js";

new RuleTester({ language: js }).run("no-unused-labels", rule, {
  valid: ["k: { break k; }"],
  invalid: [
    { code: "n++\nk: -p;", output: null, errors: 1 },
    { code: "f()\nk: <p />;", filename: "a.jsx", output: null, errors: 1 },
    { code: "k: { g(() => { k: break k; }); }", output: "{ g(() => { k: break k; }); }", errors: 1 },
    { code: "k: n++\n[p] = q;", output: "n++\n[p] = q;", errors: 1 },
    { code: 'j: k: "use strict";', output: 'k: "use strict";', errors: 2 },
    { code: "k: `text`;", output: null, errors: 1 },
    { code: "k: f();", output: "f();", errors: [{ column: 1 }] },
    { code: "k: /* c */ f();", errors: [{ column: 1 }] },
    { code: 'k: "use strict";', errors: [{ column: 1 }] },
    { code: "f()\nk: [p].map(g);", errors: [{ line: 2, column: 1 }] },
  ],
});
