import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-template.js";

new RuleTester({ language: js }).run("prefer-template", rule, {
  valid: ['"p" + `x`; n + m;'],
  invalid: [
    { code: 'n+(m+"$")+"{k}"', errors: 1, output: "`${n}${m}$`+`{k}`" },
    { code: '"p"+(/* (why) */ n)', errors: 1, output: "`p${/* (why) */ n}`" },
    { code: 'n+m+"px"', errors: [{ column: 1 }], output: "`${n+m}px`" },
    { code: '"`${"+n', errors: [{ column: 1 }], output: "`\\`\\${${n}`" },
    { code: '`${n}` + "p"+m', errors: [{ column: 1 }], output: "`${n}` + `p${m}`" },
    { code: 'f()\n"p"+n', errors: [{ column: 1 }], output: "f()\n;`p${n}`" },
    { code: '"p"+/* why */n', errors: [{ column: 1 }], output: "`p${/* why */n}`" },
    { code: '"p"+( n )+"q"', output: "`p${ n}q`", errors: 1 },
    { code: '"p"+("q"+n)+"r"', output: "`p`+`q${n}r`", errors: 1 },
  ],
});
