import type { Fix, Fixer, Listeners } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { type Context, defineRule, type SourceCode } from "../../define-rule.js";
import { asWritten, bare } from "../../helpers/fixes/code.js";
import { offer } from "../../helpers/fixes/offer.js";
import { variableOf } from "../../helpers/scopes/variables.js";
import { nodesAtStartOf } from "../../helpers/syntax/edges.js";
import { isNumberLiteral, isStringLiteral } from "../../helpers/syntax/literals.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { isTypeWrapper } from "../../helpers/syntax/wrappers.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { isTypeScript } from "../../helpers/typescript/files.js";
import { textInPlaceOf } from "../../helpers/fixes/replace-expression.js";
import type { JsSyntax } from "../../syntax.js";

type Place = AST.VariableDeclarator | AST.AssignmentExpression;

/** `[a] = b`, `{ a } = b` or `{ key: a } = b`. */
type Pattern = "array" | "shorthand" | "renaming";

const Kinds = z.strictObject({
  array: z.optional(z.boolean()).check(z.describe("Whether to report `first = items[0]`.")),
  object: z.optional(z.boolean()).check(z.describe("Whether to report `name = user.name`.")),
});

export const Places = z
  .optional(
    z.union([
      z.strictObject({
        VariableDeclarator: z.optional(Kinds).check(z.describe("The settings for declarations.")),
        AssignmentExpression: z.optional(Kinds).check(z.describe("The settings for assignments.")),
      }),
      Kinds,
    ]),
  )
  .check(
    z.describe(
      "What to report. Without this option, everything is reported. With it, only the keys that are `true` are.",
    ),
  );

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require destructuring to copy a property or an element into a variable",
      why: "With destructuring, the name is written only once, and one statement can read several values.",
      bad: [
        "const name = user.name;",
        "const first = items[0];",
        { code: 'import { Color } from "./color"; const Red = Color.Red;', filename: "red.ts" },
      ],
      good: ["const { name } = user;", "const [first] = items;"],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      Places,
      z.optional(
        z.strictObject({
          enforceForRenamedProperties: z
            .optional(z.boolean())
            .check(
              z.describe(
                "Whether to also report a variable whose name differs from the property's, as in `title = user.name`.",
              ),
            ),
        }),
      ),
    ]),
    messages: {
      indexed: "Read this element by destructuring, as in `[first] = items`.",
      accessed: "Read this property by destructuring, as in `{ name } = user`.",
      destructure: "Use destructuring. This does not compile if the object is a `const enum`.",
    },
  },
  create: (context) => checkDestructuring(context),
});

/** What `ts/prefer-destructuring` learns from types and from its own option. */
interface Knowledge {
  isExempt?: (target: AST.Node) => boolean;
  isIterable?: (object: AST.Node) => boolean;
  isConstEnum?: (object: AST.Node) => boolean;
}

type Options = readonly [z.infer<typeof Places>?, { enforceForRenamedProperties?: boolean }?];

export function checkDestructuring(context: Context<Options>, known: Knowledge = {}): Listeners<JsSyntax> {
  const { sourceCode } = context;
  const [enabled = { array: true, object: true }, { enforceForRenamedProperties = false } = {}] = context.options;
  const byPlace: Partial<Record<Place["type"], z.infer<typeof Kinds>>> & z.infer<typeof Kinds> = enabled;

  function check(node: Place, target: AST.Node, value: AST.MemberExpression): void {
    const { array, object } = byPlace[node.type] ?? byPlace;
    const required = { array, shorthand: object, renaming: object && enforceForRenamedProperties };
    const written = known.isExempt?.(target) ? undefined : patternFor(target, value);
    // To an object that is not iterable, an index is a key like any other.
    const pattern = written === "array" && known.isIterable?.(value.object) === false ? "renaming" : written;
    if (!pattern || !required[pattern]) return;
    const fix = (fixer: Fixer): Fix | null =>
      pattern === "shorthand" && node.type === "VariableDeclarator"
        ? destructure(sourceCode, fixer, node, value)
        : null;
    const isSafe =
      !(isTypeScript(context) && mayBeEnum(sourceCode, value.object)) || known.isConstEnum?.(value.object) === false;
    context.report({
      node,
      messageId: pattern === "array" ? "indexed" : "accessed",
      ...offer({ messageId: "destructure", fix }, { isSafe }),
    });
  }

  return {
    MemberExpression(node) {
      const { parent } = node;
      if (parent.type === "VariableDeclarator" && !parent.parent.kind.endsWith("using")) check(parent, parent.id, node);
      if (parent.type === "AssignmentExpression" && parent.operator === "=" && parent.right === node)
        check(parent, parent.left, node);
    },
  };
}

/** The pattern that takes a member into a target. None can reach a private member, or one of `super`. */
function patternFor(target: AST.Node, { object, property, computed }: AST.MemberExpression): Pattern | undefined {
  if (object.type === "Super" || property.type === "PrivateIdentifier") return undefined;
  if (isNumberLiteral(property) && Number.isInteger(property.value)) return "array";
  const key = !computed ? property.name : isStringLiteral(property) ? property.value : undefined;
  return key !== undefined && isIdentifierNamed(target, key) ? "shorthand" : "renaming";
}

/** Turns `a = b.a` into `{a} = b`. */
function destructure(
  sourceCode: SourceCode,
  fixer: Fixer,
  node: AST.VariableDeclarator,
  { object, computed }: AST.MemberExpression,
): Fix | null {
  // A type annotation would come to describe the object.
  if (computed || node.id.typeAnnotation || hasCommentsOutside(sourceCode, node, object)) return null;
  const source = isTypeWrapper(object) ? asWritten(sourceCode, object) : bare(sourceCode, object);
  return fixer.replaceText(node, `{${sourceCode.getText(node.id)}} = ${textInPlaceOf(sourceCode, node, source)}`);
}

/** A `const enum` cannot be destructured, and any import or namespace may hold one. */
function mayBeEnum(sourceCode: SourceCode, object: AST.Node): boolean {
  const [root, ...members] = nodesAtStartOf(sourceCode, object).reverse();
  if (root?.type !== "Identifier" || members.some(({ type }) => type !== "MemberExpression")) return false;
  const definitions = variableOf(sourceCode, root)?.defs ?? [];
  return definitions.some(({ type }) => type === "TSEnumName" || type === "TSModuleName" || type === "ImportBinding");
}
