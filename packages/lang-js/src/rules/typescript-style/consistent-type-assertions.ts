import type { Fix, Fixer, SuggestionDescriptor } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { bare, textAs } from "../../helpers/fixes/code.js";
import { insertion } from "../../helpers/fixes/edits.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { referencedName } from "../../helpers/typescript/type-syntax.js";

type Assertion = AST.TSAsExpression | AST.TSTypeAssertion;

const permission = z.enum(["allow", "allow-as-parameter", "never"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require one spelling of type assertions, or limit where they are used",
      why: "`<T>value` cannot be used beside JSX. An assertion on a literal also hides missing and misspelled keys.",
      bad: [
        "const input = <HTMLInputElement>event.target;",
        { code: "const user = { name } as User;", options: [{ objectLiteralTypeAssertions: "never" }] },
      ],
      good: [
        "const input = event.target as HTMLInputElement;",
        { code: "const sizes = [1, 2] as const;", options: [{ assertionStyle: "never" }] },
      ],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        assertionStyle: z
          .enum(["as", "angle-bracket", "never"])
          .check(z.describe("The spelling to use. `never` allows only `as const`.")),
        objectLiteralTypeAssertions: permission.check(
          z.describe(
            "Whether to allow `{} as T`. A parameter is an argument, a default, a JSX value or a thrown value.",
          ),
        ),
        arrayLiteralTypeAssertions: permission.check(z.describe("The same for `[] as T`.")),
      }),
    ]),
    defaultOptions: [
      { assertionStyle: "as", objectLiteralTypeAssertions: "allow", arrayLiteralTypeAssertions: "allow" },
    ],
    messages: {
      as: "Write this type assertion as `value as T`.",
      "angle-bracket": "Write this type assertion as `<T>value`.",
      never: "Remove this type assertion, and let the compiler check the type.",
      literal: "This assertion keeps the compiler from checking the literal. Use a type annotation or `satisfies`.",
      annotate: "Give the variable a type annotation.",
      satisfy: "Use `satisfies`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ assertionStyle, objectLiteralTypeAssertions, arrayLiteralTypeAssertions }] = context.options;
    const permissions: Partial<Record<AST.NodeType, z.output<typeof permission>>> = {
      ObjectExpression: objectLiteralTypeAssertions,
      ArrayExpression: arrayLiteralTypeAssertions,
    };

    function check(node: Assertion, style: typeof assertionStyle): void {
      const type = node.typeAnnotation;
      const isConst = referencedName(type) === "const";
      if (style !== assertionStyle) {
        if (isConst && assertionStyle === "never") return;
        const fix = assertionStyle === "as" ? (fixer: Fixer) => withOperator(sourceCode, fixer, node, "as") : null;
        context.report({ node, messageId: assertionStyle, fix });
        return;
      }
      const permitted = permissions[node.expression.type] ?? "allow";
      if (permitted === "allow" || (permitted === "allow-as-parameter" && isHandedOver(node))) return;
      // These types have no keys to check.
      if (isConst || type.type === "TSAnyKeyword" || type.type === "TSUnknownKeyword") return;
      context.report({ node, messageId: "literal", suggest: checkedSpellings(sourceCode, node) });
    }

    return { TSAsExpression: (node) => check(node, "as"), TSTypeAssertion: (node) => check(node, "angle-bracket") };
  },
});

/** Whether a value goes straight to other code, so that there is no variable to annotate. */
function isHandedOver(node: Assertion): boolean {
  const { parent } = node;
  if (roleOf(parent.type === "TemplateLiteral" ? parent : node) === "argument") return true;
  return ["ThrowStatement", "AssignmentPattern", "JSXExpressionContainer"].includes(parent.type);
}

function checkedSpellings(sourceCode: SourceCode, node: Assertion): SuggestionDescriptor<"annotate" | "satisfy">[] {
  const { parent, expression, typeAnnotation } = node;
  const satisfy = {
    messageId: "satisfy",
    fix: (fixer: Fixer) => withOperator(sourceCode, fixer, node, "satisfies"),
  } as const;
  if (parent.type !== "VariableDeclarator" || parent.id.typeAnnotation) return [satisfy];
  const fix = (fixer: Fixer): Fix[] => [
    insertion(parent.id.range[1], `: ${sourceCode.getText(typeAnnotation)}`),
    fixer.replaceText(node, sourceCode.getText(expression)),
  ];
  return [{ messageId: "annotate", fix }, satisfy];
}

/** Writes an assertion as `value OPERATOR T`. */
function withOperator(sourceCode: SourceCode, fixer: Fixer, node: Assertion, operator: string): Fix | null {
  const { expression, typeAnnotation, parent } = node;
  if (node.type === "TSAsExpression") {
    return fixer.replaceText(
      sourceCode.getTokenAfter(expression, ({ value }) => value === "as")!,
      operator,
    );
  }
  if (hasCommentsOutside(sourceCode, node, expression, typeAnnotation)) return null;
  const text = `${textAs("Unary", bare(sourceCode, expression))} ${operator} ${sourceCode.getText(typeAnnotation)}`;
  const isSetApart = operator === "as" && parent.type === "ArrowFunctionExpression";
  return replaceExpression(sourceCode, fixer, node, { text, form: "Cast", isSetApart });
}
