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

    function report(member: AST.MethodDefinition | AST.PropertyDefinition, wanted: string, fix: () => Fix[]): void {
      const data = { wanted };
      // A decorator is written for one kind of member.
      const suggest = member.decorators?.length ? [] : [{ messageId: "convert" as const, data, fix }];
      context.report({ node: member.key, messageId: "literal", data, suggest });
    }

    function checkGetter(getter: AST.MethodDefinition): void {
      const [first] = getter.value.body?.body ?? [];
      const value = first?.type === "ReturnStatement" ? first.argument : null;
      if (getter.kind !== "get" || getter.override || !isLiteral(value) || hasSetter(sourceCode, getter)) return;
      report(getter, "`readonly` field", () => toField(sourceCode, getter, value));
    }

    function checkField(field: AST.PropertyDefinition): void {
      const { value } = field;
      if (!field.readonly || field.declare || field.override || !isLiteral(value)) return;
      if (!isSetInConstructor(sourceCode, field)) report(field, "getter", () => toGetter(sourceCode, field, value));
    }

    return context.options[0] === "fields" ? { MethodDefinition: checkGetter } : { PropertyDefinition: checkField };
  },
});

function isLiteral(node: AST.Node | null): node is AST.Expression {
  return node?.type === "Literal" || isStaticTemplate(node?.type === "TaggedTemplateExpression" ? node.quasi : node);
}

function hasSetter(sourceCode: SourceCode, getter: AST.MethodDefinition): boolean {
  const name = memberName(sourceCode, getter);
  return getter.parent.body.some(
    (member) => member.type === "MethodDefinition" && member.kind === "set" && memberName(sourceCode, member) === name,
  );
}

/** A constructor may assign to a `readonly` field, but not to a getter. */
function isSetInConstructor(sourceCode: SourceCode, field: AST.PropertyDefinition): boolean {
  const constructor = constructorOf(field.parent);
  const name = memberName(sourceCode, field);
  return sourceCode.getNodesOfType("ThisExpression").some(({ parent }) => {
    if (parent.type !== "MemberExpression" || !isAssignmentTarget(parent)) return false;
    const written = staticPropertyName(parent) ?? sourceCode.getText(parent.property);
    return written === name && constructor !== undefined && enclosingFunction(parent) === constructor;
  });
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
