import * as z from "zod/mini";
import { defineRule } from "../../../define-rule.js";
import { availabilityOf } from "../../../facts/baseline.js";
import type { FeatureKind } from "../../../facts/types.js";
import type { Declaration, PseudoSelector } from "../../../syntax/ast.js";
import { isCustomName } from "../../../syntax/names.js";
import { setsProperty } from "../../../syntax/queries.js";
import { PassedDeclarations } from "../../../values/passed-declarations.js";
import { type Feature, featuresOfCondition, featuresOfMediaQuery, featuresOfValue } from "./features.js";

const NOUNS: Record<FeatureKind, string> = {
  property: "property",
  value: "declaration",
  atRule: "at-rule",
  function: "function",
  mediaCondition: "media feature",
  selector: "selector",
  unit: "unit",
};

function names(what: string): z.ZodMiniArray<z.ZodMiniString<string>> {
  return z.array(z.string()).check(z.describe(`The ${what} to accept.`));
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require features that all main browsers have, or a test for them with `@supports`",
      why: "Baseline tells since when Chrome, Edge, Firefox and Safari all have a feature. A newer one fails for some readers.",
      bad: [
        { code: "img { aspect-ratio: 2; }", options: [{ available: 2019 }] },
        { code: "p:has(img) { margin: 0; }", options: [{ available: 2021 }] },
      ],
      good: [{ code: "@supports (aspect-ratio: 1) { img { aspect-ratio: 2; } }", options: [{ available: 2019 }] }],
    },
    schema: z.tuple([
      z.strictObject({
        available: z
          .union([z.enum(["widely", "newly"]), z.int().check(z.minimum(2000))])
          .check(
            z.describe(
              "Since when all main browsers must have a feature: for 30 months, by now, or by the end of a year.",
            ),
          ),
        allowAtRules: names("at-rules, without `@`,"),
        allowFunctions: names("functions"),
        allowMediaConditions: names("media features"),
        allowProperties: names("properties"),
        allowPropertyValues: z
          .record(z.string(), z.array(z.string()))
          .check(z.describe("For each property, the keywords to accept.")),
        allowSelectors: names("pseudo-classes and pseudo-elements, without colons, or `nesting`,"),
        allowUnits: names("units"),
      }),
    ]),
    defaultOptions: [
      {
        available: "widely",
        allowAtRules: [],
        allowFunctions: [],
        allowMediaConditions: [],
        allowProperties: [],
        allowPropertyValues: {},
        allowSelectors: [],
        allowUnits: [],
      },
    ],
    messages: {
      limited: "The {{noun}} `{{name}}` does not work in all main browsers.",
      tooNew: "The {{noun}} `{{name}}` has worked in all main browsers only since {{year}}.",
    },
  },
  create(context) {
    const [options] = context.options;
    const { available } = options;
    const allowed: Record<FeatureKind, readonly string[]> = {
      property: options.allowProperties,
      value: Object.entries(options.allowPropertyValues).flatMap(([key, all]) => all.map((each) => `${key}: ${each}`)),
      atRule: options.allowAtRules,
      function: options.allowFunctions,
      mediaCondition: options.allowMediaConditions,
      selector: options.allowSelectors,
      unit: options.allowUnits,
    };
    /** For each `@supports` around the current node, what it tests for. */
    const tested: Feature[][] = [];

    /** Returns whether the feature may be used. */
    function check({ kind, name, range }: Feature): boolean {
      const availability = availabilityOf(kind, name);
      if (!availability) return true;
      const [year, isWide] = availability;
      if (year !== null && (available === "widely" ? isWide : available === "newly" || year <= available)) return true;
      const isSame = (other: Feature): boolean => other.kind === kind && other.name === name;
      if (allowed[kind].includes(name) || tested.some((features) => features.some(isSame))) return true;
      context.report({
        range,
        messageId: year === null ? "limited" : "tooNew",
        data: { noun: NOUNS[kind], name, year },
      });
      return false;
    }

    /** Returns whether the declaration may be used anywhere. */
    function checkDeclaration({ property, propertyRange, value }: Declaration): boolean {
      if (!check({ kind: "property", name: property, range: propertyRange })) return false;
      // A keyword that is as old as its property is covered where the property is allowed or tested for.
      const ofProperty = String(availabilityOf("property", property));
      const refused = featuresOfValue(property, value.children)
        .filter(({ kind, name }) => kind !== "value" || String(availabilityOf(kind, name)) !== ofProperty)
        .filter((feature) => !check(feature));
      return refused.length === 0 && tested.length === 0;
    }

    const passed = new PassedDeclarations(context.sourceCode.text);
    const checkPseudo = ({ name, range }: PseudoSelector): void => void check({ kind: "selector", name, range });
    // The libraries for CSS in JavaScript undo nesting before a browser sees it.
    const { cssContext = "stylesheet" } = context.languageOptions;

    return {
      Atrule({ name, prelude, range: [start] }) {
        check({ kind: "atRule", name, range: [start, start + name.length + 1] });
        if (name === "supports") tested.push(featuresOfCondition(prelude?.children ?? []));
        if (name === "media") featuresOfMediaQuery(prelude?.children ?? []).forEach(check);
      },
      "Atrule:exit"({ name }) {
        if (name === "supports") tested.pop();
      },
      Declaration(node) {
        if (!isCustomName(node.property) && setsProperty(node)) passed.check(node, checkDeclaration);
      },
      PseudoClassSelector: checkPseudo,
      PseudoElementSelector: checkPseudo,
      NestingSelector({ range }) {
        if (cssContext === "stylesheet") check({ kind: "selector", name: "nesting", range });
      },
    };
  },
});
