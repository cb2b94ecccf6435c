import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-import-assign.js";

new RuleTester({ language: js }).run("no-import-assign", rule, {
  valid: ['import * as ns from "m"; ns.p.q = 1; Object.seal(ns);'],
  invalid: [
    {
      code: 'import * as ns from "m"; ({ ...(ns as any).p } = o); globalThis.Object.assign(ns!, o);',
      filename: "a.ts",
      errors: [{ column: 27 }, { column: 54 }],
    },

    { code: 'import * as ns from "m"; delete ns?.p; Reflect.set(ns);', errors: [{ column: 26 }, { column: 40 }] },
    { code: 'import k from "m"; [k = 1] = list;', errors: [{ column: 20 }] },
  ],
});
