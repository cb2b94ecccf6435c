import type { ConfigBlock, Plugin, Rule } from "@polyglint/core";
import { css, scss } from "./language.js";
import commaSpacing from "./rules/declarations/comma-spacing.js";
import noDuplicateProperties from "./rules/declarations/no-duplicate-properties.js";
import noImportant from "./rules/declarations/no-important.js";
import propertyOrder from "./rules/declarations/property-order.js";
import functionReturns from "./rules/sass/function-returns.js";
import nameFormat from "./rules/sass/name-format.js";
import noUndefinedVariables from "./rules/sass/no-undefined-variables.js";
import noUnreachable from "./rules/sass/no-unreachable.js";
import noUnusedVariables from "./rules/sass/no-unused-variables.js";
import maxNestingDepth from "./rules/selectors/max-nesting-depth.js";
import maxSelectorDepth from "./rules/selectors/max-selector-depth.js";
import noIdSelectors from "./rules/selectors/no-id-selectors.js";
import noMergeableSelectors from "./rules/selectors/no-mergeable-selectors.js";
import noQualifyingElements from "./rules/selectors/no-qualifying-elements.js";

export { defineRule } from "./define-rule.js";
export type { ScssSyntax } from "./define-rule.js";
export type { Node, Nodes } from "./syntax/nodes.js";
export { css, scss };

const rules: Record<string, Rule> = {
  "comma-spacing": commaSpacing,
  "function-returns": functionReturns,
  "max-nesting-depth": maxNestingDepth,
  "max-selector-depth": maxSelectorDepth,
  "name-format": nameFormat,
  "no-duplicate-properties": noDuplicateProperties,
  "no-id-selectors": noIdSelectors,
  "no-important": noImportant,
  "no-mergeable-selectors": noMergeableSelectors,
  "no-qualifying-elements": noQualifyingElements,
  "no-undefined-variables": noUndefinedVariables,
  "no-unreachable": noUnreachable,
  "no-unused-variables": noUnusedVariables,
  "property-order": propertyOrder,
};

function preset(names: string[]): ConfigBlock {
  return { rules: Object.fromEntries(names.map((name) => [`scss/${name}`, "error"])) };
}

const plugin: Plugin = {
  meta: { name: "polyglint-lang-scss" },
  languages: { css, scss },
  rules,
  configs: {
    recommended: preset(Object.keys(rules).filter((name) => rules[name]!.meta?.docs?.recommended)),
    all: preset(Object.keys(rules)),
  },
};

export default plugin;
