import type { Fix, Fixer } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import { bare } from "../../helpers/fixes/code.js";
import { offer } from "../../helpers/fixes/offer.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { replaceType, typeTextAs } from "../../helpers/typescript/type-syntax.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { canBe, isEnum, isString, mustBe } from "../../types/questions/parts.js";
import { inlining, type Placeholder, placeholdersOf, type Template } from "./placeholders.js";

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a `${}` that holds a literal, and a template that only repeats a string",
      why: "The same string can be written more simply.",
      bad: [
        'declare const size: number;\nconst width = `${size}${"px"}`;',
        "declare const title: string;\nconst label = `${title}`;",
        'enum Side {\n  Left = "left",\n}\nconst label = `${Side.Left}`;',
      ],
      good: ["declare const size: number;\nconst width = `${size}px`;\nconst label = `${size}`;"],
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      literal: "This placeholder holds a literal. Write its text in the template.",
      whole: "This is a string already, so the template around it does nothing.",
      unwrap: "Remove the template.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;

    function unwrap(fixer: Fixer, template: Template, content: Node): Fix {
      if (template.type === "TemplateLiteral")
        return replaceExpression(sourceCode, fixer, template, bare(sourceCode, content));
      const text = sourceCode.getText(content);
      const isPrimary = typeTextAs("primary", sourceCode, content) === text;
      return replaceType(sourceCode, template, text, isPrimary ? "primary" : "function");
    }

    /** Reports a template that is one placeholder for a string, and tells whether it did. */
    function reportsWhole(template: Template, { content, range, hasComments }: Placeholder): boolean {
      if (hasComments || template.quasis.length > 2 || template.quasis.some(({ value }) => value.raw)) return false;
      const isValue = template.type === "TemplateLiteral";
      const type = isValue ? types.constrainedTypeOf(content) : types.typeOf(content);
      // A template turns an enum into plain strings, which is the whole point of it in a type.
      const keepsType = !canBe(type, isEnum);
      if (!mustBe(type, isString) || !(isValue || keepsType)) return false;
      const fix = (fixer: Fixer): Fix => unwrap(fixer, template, content);
      context.report({ range, messageId: "whole", ...offer({ messageId: "unwrap", fix }, { isSafe: keepsType }) });
      return true;
    }

    function check(template: Template): void {
      if (template.parent?.type === "TaggedTemplateExpression") return;
      const placeholders = placeholdersOf(sourceCode, template);
      if (placeholders[0] && reportsWhole(template, placeholders[0])) return;
      placeholders.forEach(({ range, inlineText }, index) => {
        if (inlineText !== undefined)
          context.report({ range, messageId: "literal", fix: () => inlining(placeholders, index) });
      });
    }

    return { TemplateLiteral: check, TSTemplateLiteralType: check };
  },
});
