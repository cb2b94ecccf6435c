import { RuleTester } from "@polyglint/core/testing";
import { css } from "../../language.js";
import emptyBlocks from "./no-empty-blocks.js";
import important from "./no-important.js";
import fontUnits from "./relative-font-units.js";
import complexity from "./selector-complexity.js";
import layers from "./use-layers.js";

const tester = new RuleTester({ language: css });
const suggests = (code, ...outputs) => ({ code, errors: [{ suggestions: outputs.map((output) => ({ output })) }] });

tester.run("no-empty-blocks", emptyBlocks, {
  valid: ["p { --map: {} }"],
  invalid: [
    suggests("p {\r  q {}\r  top: 0 }", "p {\r  top: 0 }"),
    suggests("p { /* later */ }"),
    suggests("@layer {}", ""),
  ],
});

tester.run("no-important", important, {
  valid: ["p { content: '!important' }"],
  invalid: [
    suggests("p { top: 0 /* why */ ! important; }", "p { top: 0 /* why */; }"),
    { ...suggests("top: 0 // why\n!important;", "top: 0 // why\n;"), languageOptions: { cssContext: "declarations" } },
    { code: "@keyframes a { to { top: 0 !important } }", errors: [{ messageId: "inKeyframe" }] },
  ],
});

tester.run("relative-font-units", fontUnits, {
  valid: ["p { font: 0/10px a; font: var(--size) Large; font: larger Small; font-size: 0 }"],
  invalid: [{ code: "p { font: oblique 5deg 700 9pt/1rem a }", errors: [{ column: 28 }] }],
});

tester.run("selector-complexity", complexity, {
  valid: [
    { code: "p/**/.a :is(q r) {} @keyframes a { to {} }", options: [{ maxCombinators: 1 }] },
    { code: "p:before {}", options: [{ maxPseudoClasses: 0 }] },
  ],
  invalid: [
    { code: "p/**/ /**/q, :nth-child(1 of q > r) {}", options: [{ maxCompounds: 1 }], errors: 2 },
    {
      code: "[xml|lang|=en], [lang] {}",
      options: [{ disallowAttributes: ["lang"], disallowAttributeMatchers: ["|="] }],
      errors: 3,
    },
  ],
});

tester.run("use-layers", layers, {
  valid: ["@keyframes a { to {} }", { code: "p {}", languageOptions: { cssContext: "declarations" } }],
  invalid: [
    { code: "@media print { p { q {} } }", errors: [{ messageId: "rule", column: 16 }] },
    { code: "@layer app.Base;", options: [{ layerNamePattern: "^[a-z]+$" }], errors: [{ column: 12 }] },
  ],
});
