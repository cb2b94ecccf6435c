import { nearestSpelling } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import { isToolComponent, isToolProperty, meantBy, moduleValuesOf, TOOL_AT_RULES } from "../../facts/conventions.js";
import { atRules, mismatchInDescriptor, mismatchInPrelude, standardNameOf } from "../../facts/grammar.js";
import type { Atrule, Component, Declaration, Value } from "../../syntax/ast.js";
import { hasVendorPrefix, isCustomName, withoutVendorPrefix } from "../../syntax/names.js";
import { ancestorsOf, flatten, isGroupingRule, isOperator, ownerOf } from "../../syntax/queries.js";

/** Standard at-rules that the grammars lack. Only their names are checked. */
const WITHOUT_GRAMMAR = ["color-profile", "custom-media", "function"];
/** The at-rules that belong inside another one. */
const INNER: Readonly<Record<string, RegExp>> = {
  page: /^(?:(?:top|bottom)-(?:center|(?:left|right)(?:-corner)?)|(?:left|right)-(?:top|middle|bottom)|footnote)$/,
  "font-feature-values": /^(?:stylistic|historical-forms|styleset|character-variant|swash|ornaments|annotation)$/,
};
/** Browsers read no other spelling: https://www.w3.org/TR/css-syntax-3/#charset-rule */
const EXACT_CHARSET = /^@charset "[^"\s]+";$/;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow unknown at-rules, and preludes and descriptors that do not fit their at-rule",
      why: "A browser drops an at-rule that it cannot read, with all that is in it.",
      bad: ["@medai print { p { color: black; } }", "@font-face { font-display: quick; }", "@charset 'utf-8';"],
      good: ["@media print { p { color: black; } }", '@charset "utf-8";'],
      recommended: true,
    },
    fixable: "code",
    messages: {
      unknownAtRule: "`@{{name}}` is not a CSS at-rule.{{hint}}",
      missingPrelude: "`@{{name}}` is not complete: something must follow its name.",
      invalidPrelude: "`{{text}}` is not valid after `@{{name}}`.",
      unknownDescriptor: "`@{{name}}` has no descriptor `{{descriptor}}`.",
      invalidDescriptor: "`{{text}}` is not a valid value of `{{descriptor}}` in `@{{name}}`.",
      strayDeclaration: "This declaration in `@{{name}}` applies to no element. Put it in a rule with a selector.",
      charset: 'Write this rule exactly as `@charset "{{label}}";`. Browsers ignore any other spelling.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const { cssConventions, cssContext = "stylesheet" } = context.languageOptions;
    const quote = (value: Value): string => sourceCode.getText(value).replace(/\s+/g, " ");

    function isBeyondGrammar(value: Value): boolean {
      // A backslash is a hack, as in `@media screen\9`.
      return (
        sourceCode.getText(value).includes("\\") || (cssConventions === true && flatten(value.children).some(isOfTool))
      );
    }

    function isOfTool(component: Component): boolean {
      // `and(` is a slip for `and (`.
      if (component.type === "Function" && /^(?:and|or|not)$/.test(component.name)) return false;
      if (component.type === "Identifier" && sourceCode.memo(moduleValuesOf).has(component.value)) return true;
      return isToolComponent(component);
    }

    function checkUnknownName(node: Atrule): void {
      const { name, range } = node;
      const owner = ownerOf(node);
      if (WITHOUT_GRAMMAR.includes(name)) return;
      if (owner?.type === "Atrule" && Object.hasOwn(INNER, owner.name) && INNER[owner.name]!.test(name)) return;
      const known = [...atRules.keys(), ...WITHOUT_GRAMMAR, ...(cssConventions ? TOOL_AT_RULES : [])];
      const nearest = (cssConventions ? meantBy : nearestSpelling)(name, known);
      // A plugin may bring any at-rule, so only a slip for a known one is a sure fault.
      if (cssConventions && (nearest === undefined || nearest === name || hasVendorPrefix(name))) return;
      const hint = nearest === undefined ? "" : ` Did you mean \`@${nearest}\`?`;
      context.report({
        range: [range[0], range[0] + name.length + 1],
        messageId: "unknownAtRule",
        data: { name, hint },
      });
    }

    function checkCharset(node: Atrule): void {
      if (EXACT_CHARSET.test(sourceCode.getText(node))) return;
      const [first, ...others] = node.prelude?.children ?? [];
      const written = first?.type === "String" || first?.type === "Identifier" ? first.value.trim() : "";
      const label = others.length === 0 && /^[\w.:-]+$/.test(written) ? written : undefined;
      // Once the rule is read, another encoding than UTF-8 would change what the file's other characters mean.
      const isSafe = label !== undefined && (/^utf-?8$/i.test(label) || !/[^\0-\x7f]/.test(sourceCode.text));
      context.report({
        node,
        messageId: "charset",
        data: { label: label ?? "UTF-8" },
        fix: isSafe ? (fixer) => fixer.replaceText(node, `@charset "${label}";`) : null,
      });
    }

    function checkPrelude(node: Atrule, name: string): void {
      const { prelude } = node;
      const takesPrelude = Boolean(atRules.get(name)!.prelude);
      if (!prelude) {
        if (takesPrelude && name !== "layer" && name !== "page" && name !== "scope") {
          context.report({ node, messageId: "missingPrelude", data: { name: node.name } });
        }
        return;
      }
      const fits = takesPrelude && partsOf(name, prelude).every((text) => mismatchInPrelude(name, text) === undefined);
      if (fits || isBeyondGrammar(prelude)) return;
      context.report({ node: prelude, messageId: "invalidPrelude", data: { name: node.name, text: quote(prelude) } });
    }

    /** The grammar of `@container` is that of one query. The rule takes a list, and a name may stand alone. */
    function partsOf(name: string, prelude: Value): string[] {
      if (name !== "container") return [sourceCode.getText(prelude)];
      const queries: Component[][] = [[]];
      for (const part of prelude.children) {
        if (isOperator(part, ",")) queries.push([]);
        else queries.at(-1)!.push(part);
      }
      return queries
        .filter((query) => query.length !== 1 || query[0]!.type !== "Identifier")
        .map((query) => query.map((part) => sourceCode.getText(part)).join(" "));
    }

    function checkDescriptor({ property: descriptor, propertyRange, value }: Declaration, name: string): void {
      if (isCustomName(descriptor) || (cssConventions && isToolProperty(descriptor))) return;
      if (!Object.hasOwn(atRules.get(name)!.descriptors ?? {}, descriptor)) {
        // A page takes properties too.
        if (name === "page" && standardNameOf(descriptor) !== undefined) return;
        context.report({ range: propertyRange, messageId: "unknownDescriptor", data: { name, descriptor } });
      } else if (mismatchInDescriptor(name, descriptor, sourceCode.getText(value)) !== undefined) {
        if (isBeyondGrammar(value)) return;
        context.report({ node: value, messageId: "invalidDescriptor", data: { name, descriptor, text: quote(value) } });
      }
    }

    /** Whether the declarations of a grouping rule have no element to apply to. */
    function lacksSubject(node: Atrule): boolean {
      const rules = [node, ...ancestorsOf(node)].filter(({ type }) => type !== "Block" && type !== "StyleSheet");
      const isNeutral = (rule: (typeof rules)[number]): boolean =>
        rule.type === "Atrule" && rule.name !== "scope" && isGroupingRule(rule);
      return cssContext === "stylesheet" && rules.every(isNeutral);
    }

    return {
      Atrule(node) {
        const name = withoutVendorPrefix(node.name);
        if (!atRules.has(name)) return checkUnknownName(node);
        if (name === "charset") return checkCharset(node);
        checkPrelude(node, name);

        const declarations = node.block?.children.filter((child) => child.type === "Declaration") ?? [];
        if (!isGroupingRule(node)) {
          for (const declaration of declarations) checkDescriptor(declaration, name);
        } else if (declarations.length > 0 && lacksSubject(node)) {
          for (const declaration of declarations.filter(({ property }) => !property.startsWith("$"))) {
            context.report({ node: declaration, messageId: "strayDeclaration", data: { name: node.name } });
          }
        }
      },
    };
  },
});
