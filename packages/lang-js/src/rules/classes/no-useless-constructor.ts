import type { Fix, Fixer, Range } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { parametersStart } from "../../helpers/functions/functions.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";
import { endsInOpenExpression } from "../../helpers/fixes/semicolons.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a constructor that does what the default one does",
      why: "A class without a constructor gets an empty one, or one that hands its arguments to `super`.",
      bad: ["class Cat extends Animal { constructor(...args) { super(...args); } }"],
      good: ['class Cat extends Animal { constructor() { super("cat"); } }'],
    },
    hasSuggestions: true,
    messages: { needless: "The class works the same without this constructor.", remove: "Remove the constructor." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      MethodDefinition(node) {
        if (node.kind !== "constructor" || !isLikeDefault(node)) return;
        const fix = (fixer: Fixer): Fix => fixer.replaceText(node, separatesNeighbours(sourceCode, node) ? ";" : "");
        const range: Range = [node.range[0], previousTokenEnd(sourceCode, parametersStart(sourceCode, node.value))];
        context.report({ range, messageId: "needless", suggest: [{ messageId: "remove", fix }] });
      },
    };
  },
});

function isLikeDefault({ value: { body, params }, accessibility, parent }: AST.MethodDefinition): boolean {
  const isDerived = parent.parent.superClass != null;
  // In a subclass, `public` may widen the access that the base class gives.
  if (!body || (accessibility && (accessibility !== "public" || isDerived))) return false;
  if (params.some((param) => param.type === "TSParameterProperty" || param.decorators?.length)) return false;
  if (!isDerived) return body.body.length === 0;

  const [statement] = body.body;
  const call = body.body.length === 1 && statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  return call?.type === "CallExpression" && call.callee.type === "Super" && forwardsAll(params, call.arguments);
}

function forwardsAll(params: AST.Parameter[], args: AST.Node[]): boolean {
  if (!params.every(({ type }) => type === "Identifier" || type === "RestElement")) return false;
  const [first] = args;
  if (args.length === 1 && first?.type === "SpreadElement" && isIdentifierNamed(first.argument, "arguments"))
    return true;
  return params.length === args.length && params.every((param, index) => forwards(param, args[index]!));
}

function forwards(param: AST.Node, argument: AST.Node): boolean {
  if (param.type === "RestElement")
    return argument.type === "SpreadElement" && forwards(param.argument, argument.argument);
  return param.type === "Identifier" && isIdentifierNamed(argument, param.name);
}

/** Whether the next member would carry on the value of the field before. */
function separatesNeighbours(sourceCode: SourceCode, node: AST.MethodDefinition): boolean {
  const members = node.parent.body;
  const previous = members[members.indexOf(node) - 1];
  const next = sourceCode.getText(sourceCode.getTokenAfter(node));
  if (!previous || previous.type === "MethodDefinition" || !["[", "*", "in", "instanceof"].includes(next)) return false;
  // An operator can follow `a++`, though an index cannot.
  return (
    endsInOpenExpression(sourceCode, previous) || (next !== "[" && /(?:\+\+|--)$/.test(sourceCode.getText(previous)))
  );
}
