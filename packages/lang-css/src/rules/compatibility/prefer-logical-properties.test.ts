import { RuleTester } from "@polyglint/core/testing";
import { css } from "../../language.js";
import rule from "./prefer-logical-properties.js";

const TWINS = [
  ["clear", "left", "inline-start"],
  ["caption-side", "right", "inline-end"],
  ["text-align-last", "right", "end"],
  ["resize", "horizontal", "inline"],
  ["box-orient", "vertical", "block-axis"],
];

new RuleTester({ language: css }).run("prefer-logical-properties", rule, {
  valid: ["nav { justify-content: left; position-area: top left; background-position: right; }"],
  invalid: TWINS.map(([property, physical, logical]) => ({
    code: `nav { ${property}: ${physical} }`,
    errors: [{ suggestions: [{ output: `nav { ${property}: ${logical} }` }] }],
  })),
});
