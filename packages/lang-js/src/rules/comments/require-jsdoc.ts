import * as z from "zod/mini";
import type {
  ArrowFunctionExpression,
  FunctionDeclaration,
  FunctionExpression,
  FunctionLike,
  MethodDefinition,
  Node,
} from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { describeFunction } from "../../helpers/functions/functions.js";
import { endLineOf, lineOf } from "../../helpers/text/lines.js";
import { nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";
import { siblingStatement } from "../../helpers/syntax/statements.js";
import { outermostWrapper } from "../../helpers/syntax/wrappers.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a JSDoc comment on functions, methods and classes",
      why: "Editors show the comment wherever the name is used.",
      bad: [
        "function area() {}",
        { code: "const area = function () {};", options: [{ require: { FunctionExpression: true } }] },
      ],
      good: [
        "/** In square metres. */\nexport function area() {}",
        { code: "items.map(function (item) {});", options: [{ require: { FunctionExpression: true } }] },
      ],
    },
    schema: z.tuple([
      z.strictObject({
        require: z
          .strictObject({
            FunctionDeclaration: z.boolean().check(z.describe("Whether function declarations need one.")),
            MethodDefinition: z
              .boolean()
              .check(z.describe("Whether the methods, accessors and constructors of classes need one.")),
            ClassDeclaration: z.boolean().check(z.describe("Whether class declarations need one.")),
            ArrowFunctionExpression: z
              .boolean()
              .check(
                z.describe("Whether arrow functions need one when they are assigned or exported. Callbacks never do."),
              ),
            FunctionExpression: z
              .boolean()
              .check(
                z.describe(
                  "Whether function expressions need one when they are assigned or exported. This includes the methods of objects.",
                ),
              ),
          })
          .check(z.describe("The kinds of code that need a JSDoc comment.")),
      }),
    ]),
    defaultOptions: [
      {
        require: {
          FunctionDeclaration: true,
          MethodDefinition: false,
          ClassDeclaration: false,
          ArrowFunctionExpression: false,
          FunctionExpression: false,
        },
      },
    ],
    messages: { missing: "This {{what}} has no JSDoc comment." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ require: required }] = context.options;

    function check(node: Node, places: Node[], described?: FunctionLike): void {
      if (places.some((place) => startsOf(sourceCode, place).some((start) => hasJsdocBefore(sourceCode, start))))
        return;
      context.report({ node, messageId: "missing", data: { what: described ? describeFunction(described) : "class" } });
    }

    function checkExpression(node: FunctionExpression | ArrowFunctionExpression): void {
      const holder = required[node.type] && holderOf(node);
      if (holder) check(holder.type === "Property" ? holder : node, [node, ...withStatement(holder)], node);
    }

    return {
      FunctionDeclaration(node) {
        if (required.FunctionDeclaration) check(node, [node, ...withOverloads(node)], node);
      },
      ClassDeclaration(node) {
        if (required.ClassDeclaration) check(node, withStatement(node));
      },
      ClassBody({ body }) {
        if (!required.MethodDefinition) return;
        let signatures: MethodDefinition[] = [];
        for (const member of body) {
          if (member.type !== "MethodDefinition") continue;
          if (signatures[0] && sourceCode.getText(signatures[0].key) !== sourceCode.getText(member.key))
            signatures = [];
          signatures.push(member);
          if (member.value.body) check(member, signatures.splice(0), member.value);
        }
      },
      FunctionExpression: checkExpression,
      ArrowFunctionExpression: checkExpression,
    };
  },
});

/** What gives a function expression a name by which others use it. A callback has no such thing. */
function holderOf(node: FunctionExpression | ArrowFunctionExpression): Node | undefined {
  const value = outermostWrapper(node);
  const parent = value.parent!;
  switch (parent.type) {
    case "VariableDeclarator":
    case "ExportDefaultDeclaration":
      return parent;
    case "AssignmentExpression":
      return parent.parent.type === "CallExpression" || parent.parent.type === "NewExpression" ? undefined : parent;
    case "Property":
    case "PropertyDefinition":
    case "AccessorProperty":
      return parent.value === value ? parent : undefined;
    case "ReturnStatement":
      return node.id ? parent : undefined;
    default:
      return undefined;
  }
}

/** A node and those around it whose comment speaks of it, such as its `export`. */
function withStatement(node: Node): Node[] {
  const parent = node.parent!;
  const isShared =
    parent.type === "VariableDeclaration"
      ? parent.declarations[0] === node
      : /^(?:Export|AssignmentExpression|VariableDeclarator)/.test(parent.type);
  return isShared ? [node, ...withStatement(parent)] : [node];
}

/** The statements of a function and of its overloads. A comment on any of them will do. */
function withOverloads(node: FunctionDeclaration): Node[] {
  const statements = [withStatement(node).at(-1)!];
  for (let previous; (previous = siblingStatement(statements.at(-1)!, -1)); statements.push(previous)) {
    const signature = "declaration" in previous ? previous.declaration : previous;
    if (signature?.type !== "TSDeclareFunction" || signature.id?.name !== node.id?.name) break;
  }
  return statements;
}

/** The comment may stand before or after decorators. */
function startsOf(sourceCode: SourceCode, node: Node): number[] {
  const decorators = ("decorators" in node && node.decorators) || [];
  if (decorators.length === 0) return [node.range[0]];
  return [node.range[0], decorators[0]!.range[0], nextTokenStart(sourceCode, decorators.at(-1)!.range[1])];
}

/** Other comments may lie between, but a blank line may not: it sets a file's header apart. */
function hasJsdocBefore(sourceCode: SourceCode, start: number): boolean {
  let line = sourceCode.getLineFromIndex(start);
  for (const comment of sourceCode
    .getCommentsInside({ range: [previousTokenEnd(sourceCode, start), start] })
    .toReversed()) {
    if (endLineOf(sourceCode, comment) < line - 1) return false;
    if (comment.type === "Block" && comment.value.startsWith("*")) return true;
    line = lineOf(sourceCode, comment);
  }
  return false;
}
