import { nearestSpelling } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { availabilityOf } from "../../facts/baseline.js";
import { isToolComponent, isToolProperty, moduleValuesOf } from "../../facts/conventions.js";
import { properties, standardNameOf } from "../../facts/grammar.js";
import type { Component, Declaration, Statement } from "../../syntax/ast.js";
import { isCustomName, withoutVendorPrefix } from "../../syntax/names.js";
import { isOperator, keywordOf, setsProperty, siblingsOf } from "../../syntax/queries.js";
import { touchesHole } from "../../syntax/token-list.js";
import { Expansion, type Variables, variablesOf, type Word } from "../../values/expansion.js";
import { type Misfit, misfitOf } from "../../values/misfit.js";
import { PassedDeclarations } from "../../values/passed-declarations.js";

/** Old versions of Internet Explorer alone read a name after one of these. */
const HACK_PREFIX = /^[*_+#$&/]/;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow unknown properties, and values that do not fit their property",
      why: "A browser drops such a declaration without a word, so the page lacks the style.",
      bad: ["p { heigth: 2em; }", "p { margin: 1px 2; }", "p { --gap: wide; padding: var(--gap); }"],
      good: ["p { height: 2em; }", { code: "p { padding: var(--gap); }", options: [{ allowUnknownVariables: true }] }],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        allowUnknownVariables: z.boolean().check(z.describe("Whether `var()` may name a variable of another file.")),
      }),
    ]),
    defaultOptions: [{ allowUnknownVariables: false }],
    messages: {
      unknownProperty: "`{{property}}` is not a CSS property.{{hint}}",
      invalidValue: "`{{part}}` is not valid here in a value of `{{property}}`.",
      invalidVariable: "`{{variable}}` gives `{{part}}`, which is not valid here in a value of `{{property}}`.",
      incompleteValue: "The value of `{{property}}` is not complete.",
      missingSemicolon: "A `;` is missing before `{{part}}`.",
      unknownVariable: "The variable `{{name}}` is not defined in this file.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowUnknownVariables }] = context.options;
    const { cssConventions } = context.languageOptions;
    const holes = context.embedding?.holes ?? [];
    const variables = (): Variables => sourceCode.memo(variablesOf);

    function isBeyondGrammar({ component }: Word): boolean {
      if (isHack(component) || touchesHole(holes, component.range)) return true;
      if (!cssConventions) return false;
      const isModuleValue = component.type === "Identifier" && sourceCode.memo(moduleValuesOf).has(component.value);
      return isModuleValue || isToolComponent(component);
    }

    function faultIn(property: string, { words }: Expansion): Misfit | undefined {
      const misfit = misfitOf(property, words);
      return misfit && !words.some(isBeyondGrammar) ? misfit : undefined;
    }

    /** Returns whether the declaration is valid wherever it stands. */
    function check(node: Declaration): boolean {
      if (cssConventions && isToolProperty(node.property)) return true;
      const name = node.property.replace(HACK_PREFIX, "");
      const property = standardNameOf(name);
      if (property === undefined) {
        checkUnknownName(node, name);
        return false;
      }
      const expansion = new Expansion(node.value, variables);
      const missing = allowUnknownVariables ? undefined : expansion.missing;
      const misfit = missing ? undefined : faultIn(property, expansion);
      if (missing)
        context.report({ node: missing.written, messageId: "unknownVariable", data: { name: missing.name } });
      else if (misfit && !isExcused(node, property, expansion)) reportValue(node, misfit);
      return !missing && !misfit;
    }

    function isExcused(node: Declaration, property: string, { choices }: Expansion): boolean {
      // The cascade decides which value a variable has here, so one that fits is enough.
      for (let choice = 1; choice < choices; choice++) {
        if (!faultIn(property, new Expansion(node.value, variables, choice))) return true;
      }
      return touchesHole(holes, node.range) || (cssConventions === true && hasValidTwin(node, property));
    }

    /** Whether the declaration is for other browsers than its neighbour, as in `display: box; display: flex`. */
    function hasValidTwin(node: Declaration, property: string): boolean {
      return neighboursOf(node).some(
        (other) => other.property === node.property && !misfitOf(property, new Expansion(other.value, variables).words),
      );
    }

    function reportValue({ property, value, range }: Declaration, misfit: Misfit): void {
      const swallowed = value.children.find((part, index) => index > 0 && isOperator(value.children[index + 1], ":"));
      if (swallowed && properties.has(keywordOf(swallowed) ?? "")) {
        context.report({ node: swallowed, messageId: "missingSemicolon", data: { part: quote(swallowed) } });
      } else if (misfit === "end") {
        context.report({ range, messageId: "incompleteValue", data: { property } });
      } else {
        const { component, written } = misfit;
        const messageId = component === written ? "invalidValue" : "invalidVariable";
        context.report({
          node: written,
          messageId,
          data: { property, part: quote(component), variable: quote(written) },
        });
      }
    }

    function quote(component: Component): string {
      return sourceCode.getText(component).replace(/\s+/g, " ");
    }

    function checkUnknownName(node: Declaration, property: string): void {
      // Browsers may have a property before the grammars do.
      if (availabilityOf("property", property) || property.includes("\\")) return;
      // Authors add the plain name beside one with a prefix, for the day that it becomes standard.
      const isPrefixedTwin = (other: Declaration): boolean =>
        other.property !== property && withoutVendorPrefix(other.property) === property;
      if (cssConventions && neighboursOf(node).some(isPrefixedTwin)) return;
      const nearest = nearestSpelling(property, [...properties.keys()]);
      const hint = nearest === undefined ? "" : ` Did you mean \`${nearest}\`?`;
      context.report({
        range: node.propertyRange,
        messageId: "unknownProperty",
        data: { property: node.property, hint },
      });
    }

    const passed = new PassedDeclarations(sourceCode.text);
    return {
      Declaration(node) {
        if (!isCustomName(node.property) && setsProperty(node)) passed.check(node, check);
      },
    };
  },
});

const MOST_NEIGHBOURS = 200;

/** The other declarations of the block. A limit keeps a huge block full of faults from taking quadratic time. */
function neighboursOf(node: Declaration): Declaration[] {
  const isOther = (other: Statement): other is Declaration => other.type === "Declaration" && other !== node;
  return siblingsOf(node).slice(0, MOST_NEIGHBOURS).filter(isOther);
}

/** `red\9` and `red !ie` hide a value from all browsers but Internet Explorer. */
function isHack(component: Component): boolean {
  if (component.type === "String" || component.type === "Url" || "children" in component) return false;
  return component.value.includes("\\") || keywordOf(component) === "ie";
}
