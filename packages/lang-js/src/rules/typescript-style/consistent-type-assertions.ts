import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { bare, textAs } from "../../helpers/fixes/code.js";
import { insertion } from "../../helpers/fixes/edits.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { referencedName } from "../../helpers/typescript/type-syntax.js";

type Assertion = AST.TSAsExpression | AST.TSTypeAssertion;

const SPELLINGS = { TSAsExpression: "as", TSTypeAssertion: "angle-bracket" };
/** The asserted types that have no keys to check. */
const WITHOUT_KEYS = new Set(["const", "TSAnyKeyword", "TSUnknownKeyword"]);

/** From the most lenient to the strictest. */
const PERMISSIONS = ["allow", "allow-as-parameter", "never"] as const;
const permission = z.enum(PERMISSIONS);
type Permission = z.output<typeof permission>;

/** An assertion that goes straight to other code, so that there is no variable to annotate. */
const HANDED_OVER = `:matches(TSAsExpression, TSTypeAssertion):matches(
  .arguments, .quasi.expressions, AssignmentPattern > .right, ThrowStatement > *, JSXExpressionContainer > *
)`.replaceAll(/\s+/g, " ");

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
    const [options] = context.options;
    const permissions: Partial<Record<AST.NodeType, Permission>> = {
      ObjectExpression: options.objectLiteralTypeAssertions,
      ArrayExpression: options.arrayLiteralTypeAssertions,
    };

    const handedOver = new Set<AST.Node>();

    function check(node: Assertion): void {
      const { assertionStyle: style } = options;
      const accepting = settingsThatAccept(node, handedOver.has(node));
      const respell = (operator: string) => (fixer: Fixer) => withOperator(sourceCode, fixer, node, operator);
      if (!accepting.styles.includes(style)) {
        context.report({ node, messageId: style, fix: style === "as" ? respell("as") : null });
      } else if (!accepting.permissions.includes(permissions[node.expression.type] ?? "allow")) {
        context.report({
          node,
          messageId: "literal",
          suggest: [
            { messageId: "annotate", fix: () => asAnnotation(sourceCode, node) },
            { messageId: "satisfy", fix: respell("satisfies") },
          ],
        });
      }
    }

    return {
      [HANDED_OVER]: (node: Assertion) => void handedOver.add(node),
      "TSAsExpression:exit": check,
      "TSTypeAssertion:exit": check,
    };
  },
});

/** The values of the options under which an assertion passes. The less it can hide, the more of them there are. */
function settingsThatAccept(
  node: Assertion,
  isHandedOver: boolean,
): { styles: string[]; permissions: readonly Permission[] } {
  const own = SPELLINGS[node.type];
  const claim = referencedName(node.typeAnnotation) === "const" ? "const" : node.typeAnnotation.type;
  const strictest = WITHOUT_KEYS.has(claim) ? "never" : isHandedOver ? "allow-as-parameter" : "allow";
  return {
    styles: claim === "const" ? [own, "never"] : [own],
    permissions: PERMISSIONS.slice(0, PERMISSIONS.indexOf(strictest) + 1),
  };
}

/** Moves the type to the variable that gets the value, if there is one and it has no type yet. */
function asAnnotation(sourceCode: SourceCode, node: Assertion): Fix[] | null {
  const { parent, expression, typeAnnotation } = node;
  if (parent.type !== "VariableDeclarator" || parent.id.typeAnnotation) return null;
  return [
    insertion(parent.id.range[1], `: ${sourceCode.getText(typeAnnotation)}`),
    { range: node.range, text: sourceCode.getText(expression) },
  ];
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
