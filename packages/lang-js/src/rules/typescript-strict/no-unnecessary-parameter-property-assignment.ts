import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isCallee, isFunction } from "../../helpers/functions/functions.js";
import { thisOwnerOf } from "../../helpers/functions/this-binding.js";
import { reassignmentsOf, variableOf } from "../../helpers/scopes/variables.js";
import { isChanged } from "../../helpers/syntax/assignments.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { isLogicalAssignmentOperator } from "../../helpers/syntax/operators.js";
import { unwrap } from "../../helpers/syntax/wrappers.js";
import { contains } from "../../helpers/text/ranges.js";
import { bindingOf, parameterName } from "../../helpers/typescript/members.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow copying a parameter property to its field",
      why: "A modifier on a constructor's parameter already declares the field and assigns to it.",
      bad: ["class Pet { constructor(private name: string) { this.name = name; } }"],
      good: ["class Pet { constructor(private name: string) {} }"],
    },
    messages: { needless: "`this.{{name}}` already has the value of the parameter. Remove this assignment." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      TSParameterProperty(parameter) {
        const name = parameterName(parameter);
        const writes = accessesWhileConstructing(sourceCode, parameter.parent).filter(
          (access) => staticPropertyName(access) === name && isChanged(access),
        );
        for (const { parent: node } of writes) {
          // After any other write, a copy restores the first value.
          if (!copies(sourceCode, node, parameter)) break;
          context.report({ node, messageId: "needless", data: { name } });
        }
      },
    };
  },
});

/** Each `this.…` that runs while an instance is made: first those in the values of fields, then the constructor's. */
function accessesWhileConstructing(sourceCode: SourceCode, constructor: AST.FunctionLike): AST.MemberExpression[] {
  const body = constructor.parent.parent!;
  const inFields: AST.MemberExpression[] = [];
  const inConstructor: AST.MemberExpression[] = [];
  for (const { parent: access } of sourceCode.getNodesOfType("ThisExpression")) {
    if (access.type !== "MemberExpression" || !contains(body, access)) continue;
    const owner = thisOwnerOf(access);
    const isField = owner.parent === body && "static" in owner && !owner.static;
    if ((isField || owner === constructor) && runsWith(owner, access))
      (isField ? inFields : inConstructor).push(access);
  }
  return [...inFields, ...inConstructor];
}

/** Whether each function between some code and its owner is called where it stands. */
function runsWith(owner: AST.Node, code: AST.Node): boolean {
  return code === owner || ((!isFunction(code) || isCallee(code)) && runsWith(owner, code.parent!));
}

function copies(sourceCode: SourceCode, node: AST.Node, parameter: AST.TSParameterProperty): boolean {
  if (node.type !== "AssignmentExpression") return false;
  const source = unwrap(node.right);
  const variable = source.type === "Identifier" ? variableOf(sourceCode, source) : undefined;
  return (
    (node.operator === "=" || isLogicalAssignmentOperator(node.operator)) &&
    variable?.identifiers[0] === bindingOf(parameter) &&
    reassignmentsOf(variable).every(({ identifier }) => identifier.range[0] > node.range[1])
  );
}
