import type { Place, Range } from "@polyglint/core";
import type { ClassBody, MethodDefinition, Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { hasDeclare } from "../../helpers/typescript/ambient.js";
import { followPath, ownersWithDeadCode } from "../../helpers/flow/reachability.js";
import { nextTokenStart } from "../../helpers/text/scan.js";
import { isTypeOnly } from "../../helpers/typescript/type-imports.js";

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
      why: "Code after a `return`, `throw`, `break` or `continue` is either left over or meant to run and does not.",
      bad: ["function f() { return 1; cleanUp(); }", "class A extends B { size = 0; constructor() { return b; } }"],
      good: ["function f() { return g(); function g() {} }"],
      recommended: true,
    },
    messages: { unreachable: "This code can never run." },
  },
  create(context) {
    const { sourceCode } = context;
    const dead: Node[] = [];
    const constructors: { callsSuper: boolean }[] = [];

    function check(node: Node, place: Place): void {
      if (place.length === 0 && STATEMENTS.has(node.type) && hasEffect(node)) dead.push(node);
    }

    return {
      MethodDefinition(node) {
        if (isImplementedConstructor(node)) constructors.push({ callsSuper: false });
      },
      Super({ parent }) {
        const constructor = constructors.at(-1);
        if (constructor && parent.type === "CallExpression") constructor.callsSuper = true;
      },
      "MethodDefinition:exit"(node) {
        if (!isImplementedConstructor(node) || constructors.pop()!.callsSuper) return;
        if (node.parent.parent.superClass) for (const field of instanceFields(node.parent)) dead.push(field);
      },
      "Program:exit"() {
        for (const owner of ownersWithDeadCode(sourceCode)) followPath(sourceCode, owner, { enter: check });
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

function isImplementedConstructor({ kind, value }: MethodDefinition): boolean {
  return kind === "constructor" && value.type === "FunctionExpression";
}

/** In a derived class it is `super()` that initializes them. */
function instanceFields({ body }: ClassBody): Node[] {
  return body.filter((member) => member.type === "PropertyDefinition" && !member.static && hasEffect(member));
}
