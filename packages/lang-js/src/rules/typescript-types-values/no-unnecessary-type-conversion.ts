import type { FixFunction, Range, SuggestionDescriptor } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { bare, textAs } from "../../helpers/fixes/code.js";
import { rewriting } from "../../helpers/fixes/rewrites.js";
import { isDeclared } from "../../helpers/scopes/variables.js";
import { isStringLiteral } from "../../helpers/syntax/literals.js";
import { isUnary } from "../../helpers/syntax/operators.js";
import { isInStatementList } from "../../helpers/syntax/statements.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { isTypeScript } from "../../helpers/typescript/files.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { isBigInt, isBoolean, isEnum, isNumber, isString, unionMembers } from "../../types/questions/parts.js";
import type { Type } from "../../types/typescript.js";

interface Target {
  name: string;
  /** Whether the conversion leaves all values of a type as they are. */
  keeps(member: Type): boolean;
}

interface Conversion {
  operand: Node;
  target: Target;
  /** Where it is reported, if not at the start of the expression. */
  start?: number;
}

const STRING: Target = { name: "string", keeps: isString };
const NUMBER: Target = { name: "number", keeps: isNumber };
const BOOLEAN: Target = { name: "boolean", keeps: isBoolean };
const INTEGER: Target = {
  name: "number",
  keeps: (member) => member.isNumberLiteralType() && (member.value | 0) === member.value,
};
/** `toString()` is the usual way to get a plain string from an enum. */
const PLAIN_STRING: Target = { name: "string", keeps: (member) => isString(member) && !isEnum(member) };

const FUNCTIONS = new Map<string, Target>([
  ["BigInt", { name: "bigint", keeps: isBigInt }],
  ["Boolean", BOOLEAN],
  ["Number", NUMBER],
  ["String", STRING],
]);
const DOUBLED_OPERATORS = new Map([
  ["!", BOOLEAN],
  ["~", INTEGER],
]);

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow converting a value to the type that it has already",
      why: "The conversion does nothing, and makes readers doubt the type. If the value can be of another type, correct its type annotation.",
      bad: ["declare const title: string;\nconst label = String(title);"],
      good: ["declare const count: number;\nconst label = String(count);"],
    },
    hasSuggestions: true,
    messages: {
      unchanged: "This value is a `{{type}}` already, so the conversion does not change it.",
      remove: "Remove the conversion.",
      satisfies: "Let the compiler check the type with `satisfies {{type}}`.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;

    function suggestionsFor(
      node: Node,
      { operand, target }: Conversion,
    ): SuggestionDescriptor<"remove" | "satisfies">[] {
      if (hasCommentsOutside(sourceCode, node, operand)) return [];
      const code = bare(sourceCode, operand);
      const statement = node.type === "AssignmentExpression" ? node.parent : undefined;
      const remove: FixFunction =
        statement?.type === "ExpressionStatement" && isInStatementList(statement)
          ? (fixer) => fixer.remove(statement)
          : rewriting(sourceCode, [{ node, code }]);
      const text = `${textAs("Unary", code)} satisfies ${target.name}`;
      const satisfy = rewriting(sourceCode, [{ node, code: { text, form: "Cast" } }]);
      return [
        { messageId: "remove", fix: remove },
        ...(isTypeScript(context)
          ? [{ messageId: "satisfies" as const, data: { type: target.name }, fix: satisfy }]
          : []),
      ];
    }

    function check(node: Node): void {
      const conversion = conversionAt(sourceCode, node);
      if (!conversion) return;
      const { operand, target, start = node.range[0] } = conversion;
      if (!unionMembers(types.constrainedTypeOf(operand)).every((member) => target.keeps(member))) return;
      const range: Range = [start, node.range[1]];
      context.report({
        range,
        messageId: "unchanged",
        data: { type: target.name },
        suggest: suggestionsFor(node, conversion),
      });
    }

    return { AssignmentExpression: check, BinaryExpression: check, CallExpression: check, UnaryExpression: check };
  },
});

const isEmptyString = (node: Node): boolean => isStringLiteral(node) && node.value === "";

/** The conversion that an expression spells. */
function conversionAt(sourceCode: SourceCode, node: Node): Conversion | undefined {
  switch (node.type) {
    case "AssignmentExpression":
      return node.operator === "+=" && isEmptyString(node.right) ? { operand: node.left, target: STRING } : undefined;
    case "BinaryExpression":
      if (node.operator !== "+") return undefined;
      if (isEmptyString(node.right)) return { operand: node.left, target: STRING, start: node.left.range[1] };
      return isEmptyString(node.left) ? { operand: node.right, target: STRING } : undefined;
    case "UnaryExpression": {
      const { operator, argument } = node;
      if (operator === "+") return { operand: argument, target: NUMBER };
      const target = DOUBLED_OPERATORS.get(operator);
      return target && isUnary(argument, operator) ? { operand: argument.argument, target } : undefined;
    }
    case "CallExpression": {
      const {
        callee,
        arguments: [operand, surplus],
      } = node;
      if (callee.type === "MemberExpression") {
        const { object, property, computed } = callee;
        const isToString = !computed && property.type === "Identifier" && property.name === "toString";
        return isToString && !operand ? { operand: object, target: PLAIN_STRING, start: property.range[0] } : undefined;
      }
      if (callee.type !== "Identifier" || !operand || operand.type === "SpreadElement" || surplus) return undefined;
      const target = FUNCTIONS.get(callee.name);
      return target && !isDeclared(sourceCode, callee.name, callee) ? { operand, target } : undefined;
    }
    default:
      return undefined;
  }
}
