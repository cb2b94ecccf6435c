import { RuleTester } from "@polyglint/core/testing";
import { css } from "../../language.js";
import duplicateImports from "./no-duplicate-imports.js";
import duplicateKeyframes from "./no-duplicate-keyframe-selectors.js";
import placement from "./no-invalid-at-rule-placement.js";
import atRules from "./no-invalid-at-rules.js";
import gridAreas from "./no-invalid-named-grid-areas.js";
import properties from "./no-invalid-properties.js";

const tester = new RuleTester({ language: css });
const languageOptions = { cssConventions: true };
const lenient = (code) => ({ code, languageOptions, options: [{ allowUnknownVariables: true }] });
const fails = (code, messageId, more = {}) => ({ code, errors: [{ messageId, ...more }] });
const doubling = Array.from({ length: 40 }, (_, n) => `--v${n}: var(--v${n + 1}, 0) var(--v${n + 1}, 0);`).join("");

/** Faults by the standard, and none where tools and old browsers count. */
const CONVENTIONAL = [
  "p { composes: title from './a.css' }",
  "p { -khtml-bogus: 1 }",
  "p { width: -khtml-fill }",
  "p { color: theme('colors.red') }",
  "p { color: v-bind(tone) }",
  "p { margin: fluid(1, 2) }",
  "p { margin: $gap }",
  "p { color: __accent__ }",
  "@value wide: 3em; p { margin: wide }",
  "p { mso-table-lspace: 0 }",
  "p { display: flexbox; display: flex }",
  "p { -webkit-font-smoothing: none; font-smoothing: none }",
];

tester.run("no-invalid-properties", properties, {
  valid: [
    "p { *height: 1%; _top: 0; color: red\\9; left: 0 !ie }",
    "p { width: var(--w); --w: red } q { --w: 1px }",
    "@property --w { syntax: '*'; inherits: true } p { width: var(--w) }",
    "p { --a: var(--gone); top: var(--a, 0) }",
    "p { --a: var(--b); --b: var(--a); top: var(--a) }",
    "p { --on: ; --off: initial; border: var(--on) var(--off) solid }",
    `p { ${doubling} margin: var(--v0) }`,
    `p { box-shadow: ${"0 0 1px red, ".repeat(300)} 0 0 }`,
    "p { clip-path: circle(50% at 0 0); background: image-set('a.png', 'b.png' 2x) text; order: sibling-index() }",
    "p { color: color(from red srgb r g b); outline: thin dotted invert; speak: none }",
    ":export { gap: wide } @function --f() { @media print { result: 1 } } @theme { tone: 1 }",
    lenient("p { animation: var(--t) wobble; transform: translate(var(--x), 0); box-shadow: inset var(--s) }"),
    ...CONVENTIONAL.map(lenient),
  ],
  invalid: [
    { code: "p { Heigth: 0 }", errors: [{ message: "`heigth` is not a CSS property. Did you mean `height`?" }] },
    fails("p { margin: 1px 22px #abcdef 0 }", "invalidValue", { column: 22 }),
    fails("p { padding: -2px }", "invalidValue"),
    fails("p { z-index: 1.25 }", "invalidValue"),
    fails("p { color: #abcde }", "invalidValue"),
    fails("p { color: red !importan }", "invalidValue"),
    fails("p { font: 1em }", "incompleteValue"),
    fails("p { top: }", "incompleteValue"),
    fails("p { top: 0\n left: 0 }", "missingSemicolon", { line: 2 }),
    fails("p { --w: red; top: var(--w) }", "invalidVariable", { column: 20 }),
    fails("p { top: calc(var(--w) * 2) }", "unknownVariable", { column: 15 }),
    fails("p { constructor: 0 }", "unknownProperty"),
    { ...lenient("p { border: 1px soild var(--c) }"), errors: [{ messageId: "invalidValue", column: 17 }] },
    { ...lenient("p { color: rbg(0 0 0); transform: tranlate(0) }"), errors: 2 },
    ...CONVENTIONAL.map((code) => ({ code, errors: 1 })),
  ],
});

const TOOLS = ["@tailwind base;", "p { @apply m-0; }", "@import 'tailwindcss' source(none) prefix(tw);", "@svg a {}"];

tester.run("no-invalid-at-rules", atRules, {
  valid: [
    "@page :first { color: red; size: A4; @top-left { content: 'a' } }",
    "@container card, (width > 1px) {} @scope (.a) to (& > b) { top: 0 } @media screen\\9 {}",
    "@font-face { unicode-range: U+0-7F, U+4??; font-weight: auto } @custom-media --a (hover);",
    { code: "@media print { top: 0 }", languageOptions: { cssContext: "declarations" } },
    ...TOOLS.map((code) => ({ code, languageOptions })),
  ],
  invalid: [
    ...TOOLS.map((code) => ({ code, errors: 1 })),
    { code: "p { @aply m-0; }", languageOptions, errors: [{ message: /Did you mean `@apply`/ }] },
    { ...fails("@media screen and(hover) {}", "invalidPrelude"), languageOptions },
    fails("@top-left {}", "unknownAtRule"),
    fails("@font-face a {}", "invalidPrelude"),
    fails("@media print { top: 0 }", "strayDeclaration"),
    { ...fails("@charset latin1;", "charset"), output: '@charset "latin1";' },
    { ...fails("@charset latin1; /* é */", "charset"), output: null },
  ],
});

tester.run("no-invalid-at-rule-placement", placement, {
  valid: [
    "@layer a; @namespace 'b';",
    { code: "@theme {} @import 'a.css';", languageOptions },
    { code: "p {} @import 'a.css';", languageOptions: { cssContext: "declarations" } },
  ],
  invalid: [
    fails("@media print { @import 'a.css'; }", "import"),
    { ...fails("@layer a {} @import 'a.css';", "import"), languageOptions },
  ],
});

tester.run("no-duplicate-imports", duplicateImports, {
  valid: ["@import 'a.css'; @import 'A.css';"],
  invalid: [
    { code: "@import 'a';\r\n  @import url(\\61);\r\np {}", output: "@import 'a';\r\np {}", errors: 1 },
    {
      code: "@import 'a';@import 'a' print;",
      output: null,
      errors: [{ suggestions: [{ output: "@import 'a';" }, { output: "@import 'a' print;" }] }],
    },
  ],
});

const options = [{ allowDistinctProperties: true }];
tester.run("no-duplicate-keyframe-selectors", duplicateKeyframes, {
  valid: [
    "@keyframes a { to {} } @keyframes b { to {} }",
    { code: "@keyframes a { to { top: 0 } to { left: 0 } }", options },
  ],
  invalid: [
    fails("@keyframes a { 5%, to {} 5.0% {} }", "duplicate"),
    { code: "@keyframes a { to { top: 0 } 100% { top: 1px } }", options, errors: 1 },
    { code: "to {} to {}", languageOptions: { cssContext: "keyframes" }, errors: 1 },
  ],
});

tester.run("no-invalid-named-grid-areas", gridAreas, {
  valid: ["p { grid: 'a ... b' 'a.b' / 1fr }"],
  invalid: [fails("p { grid-template-areas: 'a' 'b' 'a' }", "notRectangle"), fails("p { grid: ' ' 'a' }", "emptyRow")],
});
