import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isCallee, isFunction } from "../../helpers/functions/functions.js";
import { contains } from "../../helpers/text/ranges.js";
import { isLoop, type Loop } from "../../helpers/syntax/statements.js";
import type { Variable } from "../../scope/types.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a function in a loop that uses an outer variable which changes",
      why: "When it is called, the function sees the variable's latest value, not that of the round that made it.",
      bad: ["for (var i = 0; i < 3; i++) handlers.push(() => i);"],
      good: ["for (let i = 0; i < 3; i++) handlers.push(() => i);"],
    },
    messages: { unsafe: "This function is made in a loop and uses {{names}}, which can change before it runs." },
  },
  create(context) {
    const { sourceCode } = context;

    function isCalledOnTheSpot(node: AST.FunctionNode): boolean {
      if (node.async || node.generator || !isCallee(node)) return false;
      // One that names itself can be kept for later.
      return !node.id || !sourceCode.getScope(node).through.some(({ identifier }) => identifier.name === node.id?.name);
    }

    function loopRepeating(start: AST.Node): Loop | undefined {
      for (let node = start, parent = node.parent; parent; node = parent, parent = node.parent) {
        if (isFunction(parent) && !isCalledOnTheSpot(parent)) break;
        if (!isLoop(parent)) continue;
        const evaluatedOnce = parent.type === "ForStatement" ? parent.init : "right" in parent ? parent.right : null;
        if (node !== evaluatedOnce) return parent;
      }
      return undefined;
    }

    function canChange(variable: Variable, loop: Loop): boolean {
      const declaration = variable.defs[0]?.parent;
      const kind = declaration?.type === "VariableDeclaration" ? declaration.kind : "var";
      if (kind !== "var" && (kind !== "let" || contains(loop, declaration!))) return false;
      // A write is harmless if it comes before every loop that shares the variable between its rounds.
      const sharedFrom = kind === "let" ? declaration!.range[1] : 0;
      let outermost = loop;
      for (let next = loopRepeating(loop); next && next.range[0] >= sharedFrom; next = loopRepeating(next))
        outermost = next;
      return variable.references.some(
        (reference) =>
          reference.isWrite() &&
          (reference.from.variableScope !== variable.scope.variableScope ||
            reference.identifier.range[0] >= outermost.range[0]),
      );
    }

    function check(node: AST.FunctionNode): void {
      const loop = loopRepeating(node);
      if (!loop || isCalledOnTheSpot(node)) return;
      const used = new Set(sourceCode.getScope(node).through.flatMap(({ resolved }) => resolved ?? []));
      const names = [...used].filter((variable) => canChange(variable, loop)).map(({ name }) => `"${name}"`);
      if (names.length > 0) context.report({ node, messageId: "unsafe", data: { names: names.join(", ") } });
    }

    return { FunctionDeclaration: check, FunctionExpression: check, ArrowFunctionExpression: check };
  },
});
