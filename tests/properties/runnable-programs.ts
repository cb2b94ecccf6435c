import { grammar } from "./programs.js";

/**
 * Bodies of a function with the parameters `a`, `b`, `c` and `o`, in the forms that rules rewrite. `x` and `y` are
 * globals until a statement declares them. `log` records a value and returns it, and `tick` ends loops and recursion.
 */
// prettier-ignore
export const { body: runnableBodies } = grammar({
  name: ["a", "b", "c", "x", "y"],
  local: ["x", "y"],
  keyword: ["var", "let", "var", "let", "const"],
  gap: [" ", " ", " ", "", "\n", " /* c */ ", " // c\n"],
  end: [";", ";\n", "\n", "\n", "\n;"],
  literal: ["1", "0", "2.5", "-1", "''", "'s'", '"t\'"', "`u`", "'${'", "'\\\\'", "null", "undefined", "true"],
  operator: ["+", "-", "*", "**", "%", "<", ">=", "==", "!==", "&", "&&", "||"],
  logical: ["||", "&&", "??"],
  target: ["§name§", "o.p", "o['q']", "o.inner.p", "o.watched"],
  operand: [
    "§name§", "§literal§", "§target§", "log(§expression§)", "(§gap§§expression§§gap§)", "§name§++", "- §name§",
    "(§name§, §name§)", "('p' in o)", "o?.p", "this?.p", "arguments.length", "hoisted()",
  ],
  expression: [
    "§operand§", "§operand§ §operator§§gap§ §operand§", "§literal§ §operator§ §operand§", "§target§ = §expression§",
    "1 < §operand§", "'s' === §name§++", "typeof §operand§ == 'string'", "'s' +§gap§§operand§", "'s' + §name§++",
    "§operand§ + §operand§ + '$' + §operand§", "!!§operand§", "!Boolean(§expression§)", "!!§operand§ ? §operand§ : 2",
    "Boolean(!!§operand§ §logical§ !!§operand§)", "§operand§ ? true : false", "§name§ == §operand§ ? false : true",
    "a ? a : §expression§", "Math.pow(§expression§,§gap§§expression§)", "-Math.pow(§operand§, 2)",
    "parseInt('11', 2)", "parseInt('1g', 16).toFixed()", "new Array(§expression§, §operand§)", "Array(...[§operand§])",
    "Object.prototype.hasOwnProperty.call(o, §operand§)", "Object.assign({}, o.inner,§gap§§object§)",
    "Object.assign(§object§, §operand§)", "Object.assign({}, o.inner, { r: o.inner.p++ })", "§operand§['length']",
    "/=a  b/.test('=a  b')", "a = a §operator§ §operand§", "o.watched = o.watched + §operand§", "§target§ *= §expression§",
    "b = b §logical§ §operand§", "o.watched §logical§ (o.watched = §operand§)", "o.watched = o.watched || §operand§",
    "§target§ §logical§= §expression§", "(§object§).m?.()", "[§operand§,§gap§§operand§,]", "call(§function§)",
    "call(§function§)", "(§function§)(§operand§)", "!function () { §statement§ }()", "(function () { §result§ }())",
  ],
  object: [
    "{ a: a, 'b': §expression§ }", "{ ['p']: §expression§, c, }", "{ m: §function§ }", "{ m() { §result§ }, p: 3 }",
    "{ ['__proto__']: o.inner, 1e3: 1 }",
  ],
  result: ["return §expression§§end§", "return this?.p", "return eval('this?.p')", "§statement§", "return;"],
  function: [
    "function (c) { §result§ }", "function () { §result§ }.bind(this)", "function () { §result§ }.bind(o)",
    "c => §expression§", "(c) => {§gap§§result§§gap§}", "() => ({ p: §operand§ }).p", "() => { return §object§ }",
  ],
  branch: ["log(§expression§)§end§", "{§gap§§statement§§gap§}", "{ §statement§ §statement§ }", "§result§", "{ return; }"],
  statement: [
    "log(§expression§)§end§", "log(§expression§)§end§", "§expression§§end§", "§name§ = §expression§§end§",
    "§expression§\n[§name§].map(log)§end§", "log(§name§)\n§expression§§end§", "log(§name§)\nc => c§end§", ";",
    "(log)(§name§)§end§", "§keyword§ §local§ = §expression§§end§", "§keyword§ y = 1,§gap§x = §operand§§end§",
    "var §local§§end§", "let §local§ = undefined§end§", "§keyword§ x = §operand§§end§§keyword§ y = §operand§§end§",
    "{ §keyword§ p = §operand§.p§end§log(p) }", "{ §keyword§ { p: p, q: q = §operand§ } = o; log([p, q]) }",
    "if (§expression§)§gap§§branch§", "if (§operand§) §branch§ else §branch§", "if (!a) a = §expression§§end§",
    "if (§operand§) §branch§ else { if (§operand§) §branch§ }", "if (§operand§) return §operand§§end§else §branch§",
    "if (§operand§) { return 1 } else { let §local§ = 2§end§§statement§ }", "later(§function§)§end§",
    "for (§keyword§ §local§ of [1, 2]) §branch§", "for (var i = 0; i < 2; i++) { §statement§ later(() => i) }",
    "for (var p = ('p' in o).p; tick(); ) §branch§", "do §branch§ while (tick())§end§", "unused: §branch§",
    "{ loop: while (tick()) { §statement§ if (§operand§) continue loop§end§ break loop } }",
    "switch (§operand§) { case 1: §statement§ case 0: §result§\ndefault: §branch§ }",
    "try { §statement§ §result§ } catch (§local§) { §statement§ } finally { log(§name§) }",
    "{ function §local§() {} }", "log(new class { p = §name§§end§['q'] = 1§end§get§end§m() {} })§end§",
  ],
  prologue: ["", "", "'use strict'\n", "'use strict'; 'use strict';", ";'use strict';", "`use strict`;"],
  body: ["§prologue§§statement§ §statement§ §statement§\nlog([a, b, c, x, y]);\nfunction hoisted() { return tick() && §name§ }"],
});
