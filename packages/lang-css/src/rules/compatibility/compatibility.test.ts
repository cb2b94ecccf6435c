import { RuleTester } from "@polyglint/core/testing";
import { css } from "../../language.js";
import fallbacks from "./font-family-fallbacks.js";
import logical from "./prefer-logical-properties.js";
import baseline from "./use-baseline/index.js";

const tester = new RuleTester({ language: css });

tester.run("font-family-fallbacks", fallbacks, {
  valid: ["@font-face { font-family: Mine }", "p { font: menu; font-family: Mine, var(--rest, Other) }"],
  invalid: [
    { code: "p { --f: Mine; font: 1em var(--f) }", errors: [{ messageId: "noFallback" }] },
    { code: "p { font-family: serif, Mine }", errors: [{ messageId: "noGeneric" }] },
  ],
});

const suggests = (...outputs) => outputs.map((output) => ({ suggestions: [{ output }] }));
tester.run("prefer-logical-properties", logical, {
  valid: [
    "p { transition: width 1s; --w: 1vw }",
    { code: "p { top: 1cqh }", options: [{ allowProperties: ["top"], allowUnits: ["cqh"] }] },
  ],
  invalid: [
    { code: "p { Top: calc(1DVH) }", errors: suggests("p { inset-block-start: calc(1DVH) }", "p { Top: calc(1dvb) }") },
    { code: "p { border-top-right-radius: 0 }", errors: suggests("p { border-start-end-radius: 0 }") },
  ],
});

const in2016 = (code, more = {}) => ({ code, options: [{ available: 2016, ...more }] });
tester.run("use-baseline", baseline, {
  valid: [
    "p { cursor: grab; filter: alpha(opacity=5) }",
    in2016("@supports (display: grid) and (not (a: b)) { p { display: grid } }"),
    in2016("@supports selector(:has(a) &) { p:has(q) { & {} } }"),
    in2016("p { display: grid }", { allowPropertyValues: { display: ["grid"] } }),
    { ...in2016("&:hover { top: 0 }"), languageOptions: { cssContext: "declarations" } },
  ],
  invalid: [
    { ...in2016("p { display: grid }"), errors: [{ message: /`display: grid` has worked .* only since 2017/ }] },
    { ...in2016("@supports not (display: grid) { p { display: grid } }"), errors: 1 },
    { ...in2016("@supports (display: grid) { p { display: grid } } p { display: grid }"), errors: 1 },
    { ...in2016("p { top: calc(1svmin + min(1px, 2px)) }"), errors: 2 },
    { ...in2016("@layer a { @media (prefers-contrast) {} }"), errors: 2 },
  ],
});
