import { firstIndexWhere } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { enclosingFunction, isFunction } from "../../helpers/functions/functions.js";
import { isReferenceInType, referenceOf } from "../../helpers/scopes/variables.js";
import type { Variable } from "../../scope/types.js";

type TestedLoop = AST.NodeOfType<"WhileStatement" | "DoWhileStatement" | "ForStatement">;

/** Expressions whose value can change without any assignment in sight. */
const OPAQUE = new Set(["CallExpression", "MemberExpression", "NewExpression", "YieldExpression"]);

const changesByVariable = new WeakMap<Variable, number[]>();

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a loop condition that the loop never changes",
      why: "Such a loop runs either never or for ever.",
      bad: ["let node = first;\nwhile (node) visit(node);"],
      good: ["let node = first;\nwhile (node) node = node.next;"],
    },
    schema: z.tuple([z.strictObject({ checkConditionalExpressions: z.boolean() })]),
    defaultOptions: [{ checkConditionalExpressions: false }],
    messages: { unchanged: 'Nothing in this loop changes "{{name}}".' },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ checkConditionalExpressions }] = context.options;
    const check = (loop: TestedLoop): void => {
      const pending: AST.Node[] = loop.test ? [loop.test] : [];
      for (let node = pending.pop(); node; node = pending.pop()) {
        // One changing operand is enough to change the result of these.
        const isOneTerm =
          node.type === "Identifier" ||
          node.type === "BinaryExpression" ||
          (node.type === "ConditionalExpression" && !checkConditionalExpressions);
        if (!isOneTerm) {
          if (!OPAQUE.has(node.type) && !isDefinition(node))
            for (const child of sourceCode.getChildren(node)) pending.push(child);
          continue;
        }
        const uses = variablesIn(sourceCode, node);
        if (uses.some(([, variable]) => isChangedIn(sourceCode, variable, loop))) continue;
        for (const [identifier] of uses)
          context.report({ node: identifier, messageId: "unchanged", data: { name: identifier.name } });
      }
    };
    return { WhileStatement: check, DoWhileStatement: check, ForStatement: check };
  },
});

function isDefinition(node: AST.Node): boolean {
  return isFunction(node) || node.type === "ClassExpression";
}

/** The variables that decide a term's value. None if something else has a say too. */
function variablesIn(sourceCode: SourceCode, term: AST.Node): [AST.Identifier, Variable][] {
  const names: AST.Identifier[] = [];
  const pending = [term];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (OPAQUE.has(node.type) || node.type === "TaggedTemplateExpression") return [];
    if (node.type === "Identifier") names.push(node);
    else if (!isDefinition(node)) for (const child of sourceCode.getChildren(node)) pending.push(child);
  }
  return names.flatMap((name) => {
    const reference = referenceOf(sourceCode, name);
    return reference?.resolved && !isReferenceInType(reference) ? [[name, reference.resolved]] : [];
  });
}

function isChangedIn(sourceCode: SourceCode, variable: Variable, loop: TestedLoop): boolean {
  const start = loop.type === "ForStatement" ? loop.test!.range[0] : loop.range[0];
  const offsets = changesOf(sourceCode, variable);
  const first = firstIndexWhere(offsets.length, (index) => offsets[index]! >= start);
  return first < offsets.length && offsets[first]! < loop.range[1];
}

/** The sorted offsets of the writes, and of the mentions of declared functions that write. It looks no further. */
function changesOf(sourceCode: SourceCode, variable: Variable): number[] {
  let offsets = changesByVariable.get(variable);
  if (offsets) return offsets;
  const [definition] = variable.defs;
  const isVar = definition?.type === "Variable" && definition.parent.kind === "var";
  const writes = variable.references.filter((reference) => reference.isWrite() && (isVar || !reference.init));
  const writers = new Set(writes.map(({ identifier }) => declaredFunctionAround(sourceCode, identifier)));
  const mentions = [...writers].flatMap((writer) => writer?.references ?? []);
  offsets = [...writes, ...mentions].map(({ identifier }) => identifier.range[0]).sort((a, b) => a - b);
  changesByVariable.set(variable, offsets);
  return offsets;
}

function declaredFunctionAround(sourceCode: SourceCode, node: AST.Node): Variable | undefined {
  let owner = enclosingFunction(node);
  while (owner && owner.type !== "FunctionDeclaration") owner = enclosingFunction(owner);
  return owner?.id ? sourceCode.getDeclaredVariables(owner)[0] : undefined;
}
