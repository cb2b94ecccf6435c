import type { Range } from "@polyglint/core";
import type { Attribute, Element } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { domNameOf, isFrameworkAttribute, isStandardAttribute } from "../../facts/attribute-names.js";
import { ELEMENT_NAMES } from "../../facts/elements.js";
import { fixOrSuggest } from "../../tree/edits.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require lower case in the names of elements and attributes",
      why: "HTML ignores the case of names, and one spelling is easier to search for. SVG names such as `viewBox`, and a framework's bindings, keep their case.",
      bad: ['<DIV Class="note"></DIV>', "<Button>Save</Button>"],
      good: ['<div class="note"></div>', '<svg viewBox="0 0 8 8"><clipPath /></svg>', '<input [(ngModel)]="name">'],
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      wrongCase: "Write `{{written}}` as `{{name}}`.",
      rename: "Write `{{name}}`. Check first that no framework depends on the case of this name.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const { text, ast } = sourceCode;
    let hasFrameworkSyntax: boolean | undefined;

    function isTemplate(): boolean {
      hasFrameworkSyntax ??=
        sourceCode.getNodesOfType("Attribute").some(isFrameworkAttribute) ||
        sourceCode.getNodesOfType("Element").some(isNamedLikeComponent);
      return hasFrameworkSyntax || Boolean(context.embedding ?? sourceCode.parserServices.holes.traits.isComponent);
    }

    function isNamedLikeComponent({ name, namespace, startTag }: Element): boolean {
      return !ELEMENT_NAMES[namespace].has(name) && /^[A-Z][a-z]/.test(text.slice(...startTag!.nameRange));
    }

    /** A browser ignores the case of names. A compiler, which may also be the reader of a fragment, does not. */
    function isForBrowsersOnly(): boolean {
      return ast.isPage && !isTemplate();
    }

    /** To a compiler, `<Button>` and `<userCard>` are components. `<BUTTON>` is only an old way to write HTML. */
    function isPlainElement({ name, namespace, startTag }: Element): boolean {
      if (isForBrowsersOnly()) return !name.includes(":");
      if (!ELEMENT_NAMES[namespace].has(name)) return false;
      const written = text.slice(...startTag!.nameRange);
      // `<P>` may be either.
      const isInCapitals = written === name.toUpperCase() && (name.length > 1 || !isTemplate());
      return written === name || written === name.toLowerCase() || isInCapitals;
    }

    /** To a compiler, `routerLink` is a directive, and `onClick` and `innerHTML` are properties. */
    function isPlainAttribute(attribute: Attribute, name: string): boolean {
      if (!isPlainElement(attribute.parent)) return false;
      const isKnown = name !== attribute.name || isStandardAttribute(attribute);
      const isCamelCase = /[a-z].*[A-Z]/.test(text.slice(...attribute.nameRange));
      return isForBrowsersOnly() ? isKnown || !isCamelCase : isKnown && !isCamelCase;
    }

    /** Reports the first of a name's places that differs from it, and mends them all. */
    function check(name: string, places: Range[], isSafe: () => boolean): void {
      const wrong = places.filter((place) => text.slice(...place) !== name);
      const [range] = wrong;
      if (!range) return;
      const data = { name, written: text.slice(...range) };
      context.report({
        range,
        messageId: "wrongCase",
        data,
        ...fixOrSuggest(context.sourceCode, isSafe(), {
          messageId: "rename",
          data,
          fix: (fixer) => wrong.map((place) => fixer.replaceTextRange(place, name)),
        }),
      });
    }

    return {
      Element(element) {
        const { name, hasDynamicName, startTag, endTag } = element;
        // A name with a prefix, such as `svg:linearGradient` or `asp:TextBox`, is for a compiler.
        if (!startTag || hasDynamicName || name.includes(":")) return;
        check(name, endTag ? [startTag.nameRange, endTag.nameRange] : [startTag.nameRange], () =>
          isPlainElement(element),
        );
      },
      Attribute(attribute) {
        const { nameRange, parent } = attribute;
        const isLowerCase = text.startsWith(attribute.name, nameRange[0]);
        if (isLowerCase || attribute.hasDynamicName || parent.hasDynamicName || isFrameworkAttribute(attribute)) return;
        // The name in a component's `{tabIndex}` is that of a variable.
        if (attribute.hasDynamicValue && !attribute.valueRange) return;
        const name = domNameOf(attribute);
        check(name, [nameRange], () => isPlainAttribute(attribute, name));
      },
    };
  },
});
