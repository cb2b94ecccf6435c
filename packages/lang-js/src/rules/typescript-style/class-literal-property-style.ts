import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { removeCode } from "../../helpers/fixes/edits.js";
import { enclosingFunction } from "../../helpers/functions/functions.js";
import { isAssignmentTarget } from "../../helpers/syntax/assignments.js";
import { isStaticTemplate } from "../../helpers/syntax/literals.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";
import { constructorOf, memberName } from "../../helpers/typescript/members.js";

/** A member that lets other code read a value, in one of the two styles. */
interface Offer {
  member: AST.MethodDefinition | AST.PropertyDefinition;
  style: "fields" | "getters";
  value: AST.Node | null;
  /** Writes the member in the other style. */
  convert: (value: AST.Node) => Fix[];
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require one way for a class to offer a literal: a `readonly` field or a getter",
      why: "A field is shorter, and a getter also keeps JavaScript callers from changing the value. Choose one.",
      bad: [
        "class Square { get sides() { return 4; } }",
        { code: "class Square { readonly sides = 4; }", options: ["getters"] },
      ],
      good: ["class Square { readonly sides = 4; }"],
    },
    hasSuggestions: true,
    schema: z.tuple([z.enum(["fields", "getters"]).check(z.describe("What holds a literal."))]),
    defaultOptions: ["fields"],
    messages: { literal: "Offer this literal as a {{wanted}}.", convert: "Turn it into a {{wanted}}." },
  },
  create(context) {
    const { sourceCode } = context;
    const [style] = context.options;
    const data = { wanted: style === "fields" ? "`readonly` field" : "getter" };
    return {
      ClassBody(body) {
        const strays = body.body
          .flatMap((member) => offerIn(sourceCode, member) ?? [])
          .filter((offer) => offer.style !== style);
        if (strays.length === 0) return;
        const written = namesWrittenIn(sourceCode, body);
        for (const { member, value, convert } of strays) {
          if (!isLiteral(value) || member.override || written.has(memberName(sourceCode, member))) continue;
          // A decorator is written for one kind of member.
          const suggest = member.decorators?.length
            ? []
            : [{ messageId: "convert" as const, data, fix: () => convert(value) }];
          context.report({ node: member.key, messageId: "literal", data, suggest });
        }
      },
    };
  },
});

function offerIn(sourceCode: SourceCode, member: AST.ClassElement): Offer | undefined {
  if (member.type === "PropertyDefinition" && member.readonly && !member.declare) {
    return { member, style: "fields", value: member.value, convert: (value) => toGetter(sourceCode, member, value) };
  }
  if (member.type !== "MethodDefinition" || member.kind !== "get") return undefined;
  const start = member.value.body?.body[0];
  const result = start?.type === "ReturnStatement" ? start.argument : null;
  return { member, style: "getters", value: result, convert: (value) => toField(sourceCode, member, value) };
}

function isLiteral(node: AST.Node | null): node is AST.Expression {
  return node?.type === "Literal" || isStaticTemplate(node?.type === "TaggedTemplateExpression" ? node.quasi : node);
}

/** The names of the members that can get another value, from a setter or from the constructor. These are no constants. */
function namesWrittenIn(sourceCode: SourceCode, body: AST.ClassBody): Set<string> {
  const names = new Set<string>();
  for (const member of body.body)
    if ("kind" in member && member.kind === "set") names.add(memberName(sourceCode, member));
  const constructor = constructorOf(body);
  for (const { parent: access } of constructor ? sourceCode.getNodesOfType("ThisExpression") : []) {
    if (access.type === "MemberExpression" && isAssignmentTarget(access) && enclosingFunction(access) === constructor) {
      names.add(staticPropertyName(access) ?? sourceCode.getText(access.property));
    }
  }
  return names;
}

function toField(sourceCode: SourceCode, getter: AST.MethodDefinition, value: AST.Node): Fix[] {
  const body = getter.value.body!;
  const keyword = sourceCode.getFirstToken(getter, (token) => token.value === "get")!;
  const { returnType, range } = getter.value;
  return [
    { range: keyword.range, text: "readonly" },
    ...removeCode(sourceCode, [range[0], previousTokenEnd(sourceCode, (returnType ?? body).range[0])]),
    { range: body.range, text: `= ${sourceCode.getText(value)};` },
  ];
}

function toGetter(sourceCode: SourceCode, field: AST.PropertyDefinition, value: AST.Node): Fix[] {
  const keyword = sourceCode.getFirstToken(field, (token) => token.value === "readonly")!;
  const afterKey = sourceCode.getTokenAfter(field.key, (token) => /^[?:=]$/.test(token.value))!;
  const start = previousTokenEnd(sourceCode, afterKey.range[0]);
  return [
    { range: keyword.range, text: "get" },
    { range: [start, field.range[1]], text: `() { return ${sourceCode.getText(value)}; }` },
  ];
}
