import type { Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isAssignmentTarget } from "../../helpers/syntax/assignments.js";
import { isGlobalMember } from "../../helpers/scopes/globals.js";
import { isUnary } from "../../helpers/syntax/operators.js";
import { outermostWrapper } from "../../helpers/syntax/wrappers.js";

const OBJECT_MUTATORS = new Set(["assign", "defineProperty", "defineProperties", "freeze", "setPrototypeOf"]);
const REFLECT_MUTATORS = new Set(["defineProperty", "deleteProperty", "set", "setPrototypeOf"]);
const WRITES = new Set([
  "AssignmentExpression",
  "UpdateExpression",
  "UnaryExpression",
  "CallExpression",
  "ForInStatement",
  "ForOfStatement",
]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assigning to an import",
      why: "Imported names and the members of a namespace import are read-only, so the assignment throws.",
      bad: [
        'import { limit } from "./config.js"; limit = 5;',
        'import * as config from "./config.js"; config.limit = 5;',
      ],
      good: ['import config from "./config.js"; config.limit = 5;'],
      recommended: true,
    },
    messages: {
      binding: 'The import "{{name}}" is read-only.',
      member: 'The members of the namespace "{{name}}" are read-only.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      ImportDeclaration(node) {
        for (const { name, defs, references } of sourceCode.getDeclaredVariables(node)) {
          const isNamespace = defs[0]?.node.type === "ImportNamespaceSpecifier";
          let previous: Node | undefined;
          for (const reference of references) {
            const { identifier } = reference;
            if (identifier === previous) continue;
            previous = identifier;
            const messageId = reference.isWrite()
              ? "binding"
              : isNamespace && changesMember(sourceCode, identifier) && "member";
            if (messageId) context.report({ node: writeAround(identifier), messageId, data: { name } });
          }
        }
      },
    };
  },
});

function changesMember(sourceCode: SourceCode, namespace: Node): boolean {
  const { parent } = namespace;
  if (parent?.type === "CallExpression" && parent.arguments[0] === namespace) {
    return (
      isGlobalMember(sourceCode, parent.callee, "Object", OBJECT_MUTATORS) ||
      isGlobalMember(sourceCode, parent.callee, "Reflect", REFLECT_MUTATORS)
    );
  }
  if (parent?.type !== "MemberExpression" || parent.object !== namespace) return false;
  const user = outermostWrapper(parent).parent;
  return isAssignmentTarget(parent) || isUnary(user, "delete");
}

function writeAround(identifier: Node): Node {
  let node = identifier.parent;
  while (node && !WRITES.has(node.type)) node = node.parent;
  return node ?? identifier;
}
