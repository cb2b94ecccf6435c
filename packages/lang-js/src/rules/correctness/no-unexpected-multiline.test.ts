import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-unexpected-multiline.js";

new RuleTester({ language: js }).run("no-unexpected-multiline", rule, {
  valid: ["f\n();", "f(\n(p));", "p[\n(q)];", "tag`\n`;", "f(p /*\n[ */);", "p\n/q/gap;", "p\n?.[q];", "p\n/q/ g;"],
  invalid: [
    { code: "p // note\n/* more */ [q];", errors: [{ line: 2, column: 12 }] },
    { code: "f<T>\n(p);", filename: "a.ts", errors: [{ line: 2, column: 1 }] },
    { code: "(f)\n(p);", errors: [{ line: 2, column: 1 }] },
    { code: "f /*\n*/ `t`;", errors: [{ line: 2, column: 4 }] },
    { code: "p\n/q/g.test(r);", errors: [{ line: 2, column: 1 }] },
  ],
});
