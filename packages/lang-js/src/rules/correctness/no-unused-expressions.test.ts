import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-unused-expressions.js";

new RuleTester({ language: js }).run("no-unused-expressions", rule, {
  valid: [
    '"use strict"; void a; a?.(); <b />;',
    {
      code: "a && f(); a ? f() : g(); tag`c`;",
      options: [{ allowShortCircuit: true, allowTernary: true, allowTaggedTemplates: true, enforceForJSX: true }],
    },
    { code: 'namespace N { "use strict"; } f()!; a satisfies T;', filename: "a.ts" },
  ],
  invalid: [
    { code: 'a?.b; "late"; a && f(); tag`c`;', errors: 4 },
    {
      code: "f() && a; a ? f() : b; <b />;",
      options: [{ allowShortCircuit: true, allowTernary: true, allowTaggedTemplates: true, enforceForJSX: true }],
      errors: 3,
    },
    { code: "a as T; f<T>;", filename: "a.ts", errors: 2 },
  ],
});
