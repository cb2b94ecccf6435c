import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isMemberAccess } from "../../helpers/syntax/members.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";

const MAX_ARRAY_INDEX = 2 ** 32 - 2;

/** JSON has no bigints, so the option gives one as a string: `"100n"`. */
const bigint = z.pipe(
  z.string().check(z.refine((text) => parseBigint(text) !== undefined, 'Write a bigint as in "100n"')),
  z.transform(parseBigint),
);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow numbers without a name",
      why: "A named constant says what the number means, and is changed in one place.",
      bad: ["const gross = net * 1.19;"],
      good: [
        "const TAX = 1.19;\nconst gross = net * TAX;",
        { code: "const next = page + 1;", options: [{ ignore: [1] }] },
      ],
    },
    schema: z.tuple([
      z.strictObject({
        detectObjects: z.boolean(),
        enforceConst: z.boolean(),
        ignore: z.array(z.union([z.number(), bigint])),
        ignoreArrayIndexes: z.boolean(),
        ignoreDefaultValues: z.boolean(),
        ignoreClassFieldInitialValues: z.boolean(),
        ignoreEnums: z.boolean(),
        ignoreNumericLiteralTypes: z.boolean(),
        ignoreReadonlyClassProperties: z.boolean(),
        ignoreTypeIndexes: z.boolean(),
      }),
    ]),
    defaultOptions: [
      {
        detectObjects: false,
        enforceConst: false,
        ignore: [],
        ignoreArrayIndexes: false,
        ignoreDefaultValues: false,
        ignoreClassFieldInitialValues: false,
        ignoreEnums: false,
        ignoreNumericLiteralTypes: false,
        ignoreReadonlyClassProperties: false,
        ignoreTypeIndexes: false,
      },
    ],
    messages: {
      unnamed: "Give the number {{number}} a name.",
      notConstant: "Declare the number {{number}} with `const`.",
    },
  },
  create(context) {
    const [options] = context.options;

    function isAllowed(node: AST.Node, value: number | bigint): boolean {
      const parent = node.parent!;
      switch (parent.type) {
        case "VariableDeclarator":
          return !options.enforceConst || parent.parent.kind === "const";
        case "Property":
          return !options.detectObjects;
        case "AssignmentExpression":
          return !options.detectObjects && parent.left.type !== "Identifier";
        case "AssignmentPattern":
          return options.ignoreDefaultValues;
        case "PropertyDefinition":
          return (
            (options.ignoreClassFieldInitialValues && parent.value === node) ||
            (options.ignoreReadonlyClassProperties && parent.readonly === true)
          );
        case "MemberExpression":
          return options.ignoreArrayIndexes && parent.property === node && isArrayIndex(value);
        case "CallExpression":
          return (
            parent.arguments[1] === node &&
            (isIdentifierNamed(parent.callee, "parseInt") || isMemberAccess(parent.callee, "Number", "parseInt"))
          );
        case "TSEnumMember":
          return options.ignoreEnums;
        case "TSLiteralType":
          return (
            (options.ignoreNumericLiteralTypes &&
              userOfType(parent, /^TSUnionType$/).type === "TSTypeAliasDeclaration") ||
            (options.ignoreTypeIndexes &&
              userOfType(parent, /^TS(?:Union|Intersection)Type$/).type === "TSIndexedAccessType")
          );
        default:
          return parent.type.startsWith("JSX");
      }
    }

    return {
      Literal(literal) {
        if (typeof literal.value !== "number" && typeof literal.value !== "bigint") return;
        const { parent } = literal;
        const sign =
          parent.type === "UnaryExpression" && (parent.operator === "-" || parent.operator === "+")
            ? parent.operator
            : "";
        const node = sign ? parent : literal;
        const value = sign === "-" ? -literal.value : literal.value;
        if (options.ignore.includes(value) || isAllowed(node, value)) return;
        const messageId = node.parent?.type === "VariableDeclarator" ? "notConstant" : "unnamed";
        context.report({ node, messageId, data: { number: sign + literal.raw } });
      },
    };
  },
});

function parseBigint(text: string): bigint | undefined {
  const digits = text.slice(0, -1).trim();
  try {
    return digits && text.endsWith("n") ? BigInt(digits) : undefined;
  } catch {
    return undefined;
  }
}

function isArrayIndex(value: number | bigint): boolean {
  return (typeof value === "bigint" || Number.isInteger(value)) && value >= 0 && value <= MAX_ARRAY_INDEX;
}

/** The node around a type, and around the unions or intersections that it is a member of. */
function userOfType(type: AST.TSLiteralType, combinations: RegExp): AST.Node {
  let node: AST.Node = type.parent;
  while (combinations.test(node.type)) node = node.parent!;
  return node;
}
