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
        detectObjects: z
          .boolean()
          .check(z.describe("Whether to also report a number that is the value of a property, or is assigned to one.")),
        enforceConst: z.boolean().check(z.describe("Whether a variable that names a number must be a `const`.")),
        ignore: z
          .array(z.union([z.number(), bigint]))
          .check(z.describe('Numbers to allow. Write a bigint as a string, such as `"100n"`.')),
        ignoreArrayIndexes: z.boolean().check(z.describe("Whether to allow an array index, as in `items[2]`.")),
        ignoreDefaultValues: z
          .boolean()
          .check(z.describe("Whether to allow the default value of a parameter or a destructured variable.")),
        ignoreClassFieldInitialValues: z
          .boolean()
          .check(z.describe("Whether to allow the initial value of a class field.")),
        ignoreEnums: z.boolean().check(z.describe("Whether to allow the value of an enum member.")),
        ignoreNumericLiteralTypes: z
          .boolean()
          .check(z.describe("Whether to allow numbers in a type alias, as in `type Bit = 0 | 1`.")),
        ignoreReadonlyClassProperties: z
          .boolean()
          .check(z.describe("Whether to allow the value of a `readonly` class field.")),
        ignoreTypeIndexes: z.boolean().check(z.describe("Whether to allow the index in a type such as `Pair[0]`.")),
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
      unnamed: "Move the number `{{number}}` into a constant whose name says what it means.",
      notConstant: "Declare the variable that holds `{{number}}` with `const`.",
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
