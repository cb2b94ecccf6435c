import type { Range } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { hasDeclare } from "../../helpers/typescript/ambient.js";
import { followPath, ownersWithDeadCode } from "../../helpers/flow/reachability.js";
import { nextTokenStart } from "../../helpers/text/scan.js";
import { isTypeOnly } from "../../helpers/typescript/type-imports.js";
import { isSuperCall, superClassOfConstructor } from "../classes/derived-constructors.js";

/** Not function declarations, which are hoisted, nor types and empty statements, which do nothing. */
const STATEMENTS = new Set([
  "BlockStatement",
  "BreakStatement",
  "ClassDeclaration",
  "ContinueStatement",
  "DebuggerStatement",
  "DoWhileStatement",
  "ExportAllDeclaration",
  "ExportDefaultDeclaration",
  "ExportNamedDeclaration",
  "ExpressionStatement",
  "ForInStatement",
  "ForOfStatement",
  "ForStatement",
  "IfStatement",
  "ImportDeclaration",
  "LabeledStatement",
  "ReturnStatement",
  "SwitchStatement",
  "ThrowStatement",
  "TryStatement",
  "VariableDeclaration",
  "WhileStatement",
  "WithStatement",
]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow code that can never run",
      why: "Code after a `return`, `throw`, `break` or `continue` is either left over, or a bug because it should run.",
      bad: ["function f() { return 1; cleanUp(); }", "class A extends B { size = 0; constructor() { return b; } }"],
      good: ["function f() { return g(); function g() {} }"],
      recommended: true,
    },
    messages: { unreachable: "This code can never run." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Program() {
        const dead = [...deadStatements(sourceCode), ...deadFields(sourceCode)].filter(hasEffect);
        const runs: Range[] = [];
        for (const { range } of dead.sort((a, b) => a.range[0] - b.range[0])) {
          const run = runs.at(-1);
          if (run && range[0] <= nextTokenStart(sourceCode, run[1])) run[1] = Math.max(run[1], range[1]);
          else runs.push([range[0], range[1]]);
        }
        for (const range of runs) context.report({ range, messageId: "unreachable" });
      },
    };
  },
});

function hasEffect(node: Node): boolean {
  if (hasDeclare(node) || isTypeOnly(node)) return false;
  return node.type !== "VariableDeclaration" || node.kind !== "var" || node.declarations.some(({ init }) => init);
}

function deadStatements(sourceCode: SourceCode): Node[] {
  const dead: Node[] = [];
  for (const owner of ownersWithDeadCode(sourceCode)) {
    followPath(sourceCode, owner, {
      enter: (node, place) => place.length === 0 && STATEMENTS.has(node.type) && dead.push(node),
    });
  }
  return dead;
}

/** In a derived class it is `super()` that initializes the fields of an instance. Without that call, nothing does. */
function deadFields(sourceCode: SourceCode): Node[] {
  const constructors = sourceCode.getNodesOfType("MethodDefinition").filter(superClassOfConstructor);
  const calls = sourceCode.getNodesOfType("Super").filter(({ parent }) => isSuperCall(parent));
  const initializing = new Set(calls.map((call) => sourceCode.getAncestors(call).findLast(isConstructor)));
  return constructors
    .flatMap((constructor) => (initializing.has(constructor) ? [] : constructor.parent.body))
    .filter((member) => member.type === "PropertyDefinition" && !member.static);
}

function isConstructor(node: Node): boolean {
  return node.type === "MethodDefinition" && node.kind === "constructor";
}
