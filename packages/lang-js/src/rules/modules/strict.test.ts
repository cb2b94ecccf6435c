import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./strict.js";

new RuleTester({ language: js }).run("strict", rule, {
  valid: [
    { code: '(function () { "use strict"; function f(a = 1) {} })();', languageOptions: { sourceType: "script" } },
  ],
  invalid: [
    {
      code: '"use client"\n"use strict";\n[1].map(log);',
      languageOptions: { sourceType: "module" },
      output: '"use client"\n;\n[1].map(log);',
      errors: 1,
    },

    { code: '"use strict";a;', languageOptions: { sourceType: "module" }, output: "a;", errors: [{ column: 1 }] },
    {
      code: '"use strict";"use strict";',
      languageOptions: { sourceType: "commonjs" },
      output: '"use strict";',
      errors: [{ column: 14 }],
    },
    {
      code: 'class A { a() {"use strict";} }',
      options: ["function"],
      languageOptions: { sourceType: "script" },
      output: "class A { a() {} }",
      errors: [{ column: 16 }],
    },
    { code: "a;", options: ["global"], languageOptions: { sourceType: "script" }, errors: [{ column: 1 }] },
    {
      code: '"use strict";',
      options: ["never"],
      languageOptions: { sourceType: "script" },
      output: null,
      errors: [{ column: 1 }],
    },
  ],
});
