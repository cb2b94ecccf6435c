import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isAssignmentTarget } from "../../helpers/syntax/assignments.js";
import { isLoop } from "../../helpers/syntax/statements.js";
import {
  isDestructuredKey,
  isDictated,
  isExternal,
  isPartOfCall,
  type Name,
  nameListeners,
  spellingOf,
} from "./name-roles.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the names in a list",
      why: "Names such as `data` and `tmp` fit anything, and so tell the reader nothing.",
      bad: [{ code: "const data = load();", options: ["data", "tmp"] }],
      good: [{ code: "const orders = response.data;", options: ["data", "tmp"] }],
    },
    schema: z.array(z.string()),
    defaultOptions: [],
    messages: { denied: 'The name "{{name}}" is not to be used.' },
  },
  create(context) {
    const denied = new Set(context.options);
    return nameListeners(
      (node) => denied.has(node.name) && isChosenHere(node) && !isExternal(context.sourceCode, node),
      (node) => context.report({ node, messageId: "denied", data: { name: spellingOf(node) } }),
    );
  },
});

/** Names that other code chose are left alone: properties that are read, and what an import renames. */
function isChosenHere(node: Name): boolean {
  const { parent } = node;
  switch (parent.type) {
    case "MemberExpression":
      return parent.computed || parent.property !== node || isAssigned(parent);
    case "ImportSpecifier":
      return parent.local === node;
    case "ExportSpecifier":
      return parent.exported === node || !parent.parent.source;
    default:
      return !isPartOfCall(node) && !isDestructuredKey(node) && !isDictated(node);
  }
}

/** `++` and the head of a loop change a property that is already there. */
function isAssigned(member: AST.MemberExpression): boolean {
  return isAssignmentTarget(member) && member.parent.type !== "UpdateExpression" && !isLoop(member.parent);
}
