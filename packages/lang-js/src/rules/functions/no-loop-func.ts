import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isCallee, isFunction } from "../../helpers/functions/functions.js";
import { contains } from "../../helpers/text/ranges.js";
import { isLoop, type Loop } from "../../helpers/syntax/statements.js";
import type { Variable } from "../../scope/types.js";

const CONSTANT = new Set(["const", "using", "await using"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a function in a loop that uses an outer variable which changes",
      why: "When the function is called, it sees the latest value of the variable, not the value from the iteration that created it.",
      bad: ["for (var i = 0; i < 3; i++) handlers.push(() => i);"],
      good: ["for (let i = 0; i < 3; i++) handlers.push(() => i);"],
    },
    messages: {
      unsafe: "This function is created in a loop and uses {{names}}, which can change before the function runs.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const lastWrites = new Map<Variable, number>();

    /** Whether a function has run to its end, for good, before the code around it goes on. */
    function runsInPlace(node: AST.FunctionNode): boolean {
      const ownName = node.id && sourceCode.getDeclaredVariables(node)[0];
      return isCallee(node) && !node.async && !node.generator && !ownName?.references.length;
    }

    /** The loops that make a function anew in each round, from the inside out. */
    function loopsMaking(closure: AST.FunctionNode): Loop[] {
      const loops: Loop[] = [];
      for (let node: AST.Node = closure; node.parent; node = node.parent) {
        const parent: AST.Node = node.parent;
        if (isLoop(parent) && !runsOncePerLoop(node, parent)) loops.push(parent);
        if (isFunction(parent) && !runsInPlace(parent)) break;
      }
      return loops;
    }

    /** A variable is stale if several rounds share it, and it is written once the first of them has begun. */
    function goesStale(variable: Variable, loops: Loop[]): boolean {
      const { block } = variable.scope;
      const widestSharing = loops.findLast((loop) => block.type === "Program" || !contains(loop, block));
      if (!lastWrites.has(variable)) lastWrites.set(variable, lastWriteOffset(variable));
      return widestSharing !== undefined && lastWrites.get(variable)! >= widestSharing.range[0];
    }

    function check(node: AST.FunctionNode): void {
      const loops = loopsMaking(node);
      if (loops.length === 0 || runsInPlace(node)) return;
      const captured = new Set(sourceCode.getScope(node).through.flatMap(({ resolved }) => resolved ?? []));
      const names = [...captured].filter((variable) => goesStale(variable, loops)).map(({ name }) => `\`${name}\``);
      if (names.length > 0) context.report({ node, messageId: "unsafe", data: { names: names.join(", ") } });
    }

    return { FunctionDeclaration: check, FunctionExpression: check, ArrowFunctionExpression: check };
  },
});

function runsOncePerLoop(child: AST.Node, loop: Loop): boolean {
  return ("init" in loop && loop.init === child) || ("right" in loop && loop.right === child);
}

/** Where a variable is last written: -1 if it never changes, and infinity if another function can write at any time. */
function lastWriteOffset({ defs, references, scope }: Variable): number {
  const isConstant = defs.some(({ parent }) => parent?.type === "VariableDeclaration" && CONSTANT.has(parent.kind));
  const writes = isConstant ? [] : references.filter((reference) => reference.isWrite());
  if (writes.some(({ from }) => from.variableScope !== scope.variableScope)) return Infinity;
  return writes.reduce((last, { identifier }) => Math.max(last, identifier.range[0]), -1);
}
