import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-constant-condition.js";

new RuleTester({ language: js }).run("no-constant-condition", rule, {
  valid: [
    "if ((k || 1) === 2);",
    "if (+[k]);",
    "function* g() { for (; 1; ) yield; }",
    { code: "do; while (1);", options: [{ checkLoops: false }] },
  ],
  invalid: [
    { code: "if (k || {});", errors: [{ column: 5 }] },
    { code: "function* g() { for (yield; 1; ); }", errors: [{ column: 29 }] },
    { code: "if (p && void q && r);", errors: [{ column: 5 }] },
    { code: "if (k ||= 1);", errors: [{ column: 5 }] },
    { code: "if (`id${k}`);", errors: [{ column: 5 }] },
  ],
});
