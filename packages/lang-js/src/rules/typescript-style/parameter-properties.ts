import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { constructorOf, parameterName } from "../../helpers/typescript/members.js";

const modifiers = z.enum([
  "readonly",
  "private",
  "protected",
  "public",
  "private readonly",
  "protected readonly",
  "public readonly",
]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require or disallow declaring fields in a constructor's parameters",
      why: "A parameter property is short, but it is not JavaScript: tools that only strip types reject it.",
      bad: [
        "class Pet { constructor(private name: string) {} }",
        {
          code: "class Pet { name: string; constructor(name: string) { this.name = name; } }",
          options: [{ prefer: "parameter-property" }],
        },
      ],
      good: ["class Pet { name: string; constructor(name: string) { this.name = name; } }"],
    },
    schema: z.tuple([
      z.strictObject({
        prefer: z.enum(["class-property", "parameter-property"]).check(z.describe("Where fields are declared.")),
        allow: z.array(modifiers).check(z.describe("Fields with exactly these modifiers are not reported.")),
      }),
    ]),
    defaultOptions: [{ prefer: "class-property", allow: [] }],
    messages: {
      "class-property": "Declare `{{name}}` as a field in the body of the class.",
      "parameter-property": "Declare `{{name}}` in the constructor's parameters.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ prefer, allow }] = context.options;

    function report(node: AST.TSParameterProperty | AST.PropertyDefinition, name: string | undefined): void {
      const written = [node.accessibility, node.readonly && "readonly"].filter(Boolean).join(" ");
      if (!allow.some((allowed) => allowed === written)) context.report({ node, messageId: prefer, data: { name } });
    }

    if (prefer === "class-property") return { TSParameterProperty: (node) => report(node, parameterName(node)) };
    return {
      ClassBody(node) {
        const parameters = copiedParameters(constructorOf(node));
        for (const field of node.body) {
          if (field.type !== "PropertyDefinition" || field.static || field.value) continue;
          const parameter = parameters.find(({ name }) => name === staticPropertyName(field));
          if (parameter && typeOf(sourceCode, parameter) === typeOf(sourceCode, field)) report(field, parameter.name);
        }
      },
    };
  },
});

/** The parameters that a constructor copies to fields of the same name before it does anything else. */
function copiedParameters(constructor: AST.FunctionExpression | undefined): AST.Identifier[] {
  const copied: AST.Identifier[] = [];
  const parameters = constructor?.params.filter((parameter) => parameter.type === "Identifier") ?? [];
  for (const statement of constructor?.body.body ?? []) {
    const copy = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    if (copy?.type !== "AssignmentExpression" || copy.operator !== "=" || copy.right.type !== "Identifier") break;
    const { left, right } = copy;
    if (left.type !== "MemberExpression" || left.object.type !== "ThisExpression") break;
    copied.push(
      ...parameters.filter(({ name }) => name === staticPropertyName(left) && isIdentifierNamed(right, name)),
    );
  }
  return copied;
}

function typeOf(sourceCode: SourceCode, { typeAnnotation }: AST.Identifier | AST.PropertyDefinition): string {
  return typeAnnotation ? sourceCode.getText(typeAnnotation.typeAnnotation) : "";
}
