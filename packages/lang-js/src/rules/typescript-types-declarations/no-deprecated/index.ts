import * as z from "zod/mini";
import type { MemberExpression, Node, PatternProperty } from "../../../ast/index.js";
import { roleOf } from "../../../helpers/syntax/roles.js";
import { outermostWrapper } from "../../../helpers/syntax/wrappers.js";
import type { Reference } from "../../../scope/types.js";
import { defineTypedRule } from "../../../types/define-typed-rule.js";
import { destructuredTypeOf, keyNamesOf, propertiesNamed } from "../../../types/questions/accesses.js";
import { callSignaturesOf, constructSignaturesOf } from "../../../types/questions/signatures.js";
import { matchesSymbol, matchesType, specifiersOption } from "../../../types/questions/specifiers.js";
import { is, type Type, type TypeSymbol } from "../../../types/typescript.js";
import { aliasChainOf, isCurrentFunction, type Notice, noticeOfCall, noticeOfChain, ownNoticeOf } from "./notices.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a replacement for each name whose declaration has a `@deprecated` tag",
      why: "Its authors advise against it, and a later version may remove it.",
      bad: ["'polyglot'.substr(4);", "/** @deprecated Use `size`. */\nconst length = 3;\nconsole.log(length);"],
      good: [
        "'polyglot'.slice(4);",
        { code: "escape('a b');", options: [{ allow: [{ from: "lib", name: "escape" }] }] },
      ],
    },
    schema: z.tuple([z.strictObject({ allow: specifiersOption("Deprecated types and values that may be used.") })]),
    defaultOptions: [{ allow: [] }],
    messages: {
      deprecated: "Find a replacement for `{{name}}`, which has a `@deprecated` tag.",
      explained: "Find a replacement for `{{name}}`. Its `@deprecated` tag says: {{notice}}",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [{ allow }] = context.options;
    const hasOwnNotices = sourceCode.text.includes("@deprecated");

    /** Checks a use of some symbols. `use` is the whole expression: `a.b` for the name `b`. */
    function check(name: Node, use: Node, symbols: readonly (TypeSymbol | undefined)[]): void {
      const chain = symbols.flatMap((symbol) => (symbol ? aliasChainOf(types, symbol) : []));
      const notice = noticeOfChain(types, chain) ?? noticeOfOverload(use, chain.at(-1));
      if (notice === undefined || isAllowed(use, chain)) return;
      const text = name.type === "Identifier" || name.type === "Literal" ? symbols[0]?.name : undefined;
      const data = { name: text ?? sourceCode.getText(name), notice: notice.replace(/\s+/g, " ").trim() };
      context.report({ node: name, messageId: data.notice ? "explained" : "deprecated", data });
    }

    function noticeOfOverload(use: Node, symbol: TypeSymbol | undefined): Notice {
      const callee = outermostWrapper(use);
      const call = callee.parent!;
      if (roleOf(callee) !== "called" || (symbol && isCurrentFunction(symbol))) return undefined;
      const signaturesOf =
        call.type === "NewExpression" || use.type === "Super" ? constructSignaturesOf : callSignaturesOf;
      return noticeOfCall(types, call, signaturesOf(types, types.typeOf(callee)));
    }

    function isAllowed(use: Node, chain: readonly TypeSymbol[]): boolean {
      if (allow.length === 0) return false;
      return (
        chain.some((symbol) => matchesSymbol(types, symbol, allow)) || matchesType(types, types.typeOf(use), allow)
      );
    }

    function checkReference({ identifier, resolved }: Reference): void {
      const { parent } = identifier;
      const definitions = resolved?.defs ?? [];
      if (
        parent.type === "ExportSpecifier" ||
        isInClosingTag(identifier) ||
        definitions.some(({ name }) => name === identifier)
      )
        return;
      const isLocal = definitions.length > 0 && definitions.every(({ type }) => type !== "ImportBinding");
      if (isLocal && !hasOwnNotices) {
        // The type of a local variable can still have a deprecated signature.
        if (definitions[0]!.type !== "FunctionName") check(identifier, identifier, []);
      } else if (parent.type === "Property" && parent.shorthand) {
        check(identifier, identifier, [types.checker.getShorthandAssignmentValueSymbol(types.compilerNodeOf(parent))]);
      } else check(identifier, identifier, [types.symbolOf(identifier)]);
    }

    function propertiesAt(access: MemberExpression | PatternProperty, ownerOf: () => Type | undefined): TypeSymbol[] {
      const names = keyNamesOf(types, access);
      const owner = names.length === 1 ? ownerOf() : undefined;
      return owner ? propertiesNamed(types, owner, names).map(({ property }) => property) : [];
    }

    return {
      Program() {
        const references = sourceCode.scopeManager.scopes.flatMap((scope) => scope.references);
        for (const reference of new Map(references.map((each) => [each.identifier, each])).values())
          checkReference(reference);
      },
      MemberExpression(node) {
        const { object, property, computed } = node;
        check(property, node, computed ? propertiesAt(node, () => types.typeOf(object)) : [types.symbolOf(property)]);
      },
      TSQualifiedName: (node) => check(node.right, node, [types.symbolOf(node.right)]),
      Super: (node) => check(node, node, []),
      ObjectPattern(node) {
        for (const each of node.properties) {
          if (each.type === "Property")
            check(
              each.key,
              each.value,
              propertiesAt(each, () => destructuredTypeOf(types, node)),
            );
        }
      },
      ExportSpecifier({ exported }) {
        const symbol = types.symbolOf(exported);
        // An export that has a notice of its own passes the deprecation on.
        if (symbol && ownNoticeOf(types, symbol) === undefined) check(exported, exported, [symbol]);
      },
      JSXMemberExpression(node) {
        if (!isInClosingTag(node)) check(node.property, node, [types.symbolOf(node.property)]);
      },
      JSXOpeningElement(node) {
        const tag = node.attributes.length > 0 ? types.compilerNodeOf(node) : undefined;
        const isTag = tag && (is.isJsxOpeningElement(tag) || is.isJsxSelfClosingElement(tag));
        const props = isTag && types.checker.getContextualType(tag.attributes);
        for (const attribute of node.attributes) {
          if (!props || attribute.type !== "JSXAttribute") continue;
          const found = propertiesNamed(types, props, [sourceCode.getText(attribute.name)]);
          check(
            attribute.name,
            attribute.name,
            found.map(({ property }) => property),
          );
        }
      },
    };
  },
});

function isInClosingTag({ parent }: Node): boolean {
  return parent?.type === "JSXMemberExpression" ? isInClosingTag(parent) : parent?.type === "JSXClosingElement";
}
