import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { enclosingFunction, isFunction } from "../../helpers/functions.js";
import { contains, type Ranged } from "../../helpers/ranges.js";
import { isReferenceInType, referenceOf } from "../../helpers/variables.js";
import type { Reference, Variable } from "../../scope/types.js";

type TestedLoop = AST.NodeOfType<"WhileStatement" | "DoWhileStatement" | "ForStatement">;

/** Expressions whose value can change without any assignment in sight. */
const OPAQUE = new Set(["CallExpression", "MemberExpression", "NewExpression", "YieldExpression"]);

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
          if (!OPAQUE.has(node.type) && !isDefinition(node)) pending.push(...sourceCode.getChildren(node));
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
    else if (!isDefinition(node)) pending.push(...sourceCode.getChildren(node));
  }
  return names.flatMap((name) => {
    const reference = referenceOf(sourceCode, name);
    return reference?.resolved && !isReferenceInType(reference) ? [[name, reference.resolved]] : [];
  });
}

/** It counts a write in a declared function that the loop mentions, but looks no further. */
function isChangedIn(sourceCode: SourceCode, variable: Variable, loop: TestedLoop): boolean {
  const repeated: Ranged = {
    range: [loop.type === "ForStatement" ? loop.test!.range[0] : loop.range[0], loop.range[1]],
  };
  const isRepeated = ({ identifier }: Reference): boolean => contains(repeated, identifier);
  const [definition] = variable.defs;
  const isVar = definition?.type === "Variable" && definition.parent.kind === "var";
  const writes = variable.references.filter((reference) => reference.isWrite() && (isVar || !reference.init));
  return (
    writes.some(isRepeated) ||
    writes.some(({ identifier }) => declaredFunctionAround(sourceCode, identifier)?.references.some(isRepeated))
  );
}

function declaredFunctionAround(sourceCode: SourceCode, node: AST.Node): Variable | undefined {
  let owner = enclosingFunction(node);
  while (owner && owner.type !== "FunctionDeclaration") owner = enclosingFunction(owner);
  return owner?.id ? sourceCode.getDeclaredVariables(owner)[0] : undefined;
}
