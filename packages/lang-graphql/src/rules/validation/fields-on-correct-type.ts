import { FieldsOnCorrectTypeRule, Kind, type ASTNode } from "graphql";
import { defineRule } from "../../define-rule.js";
import { parentOf, findNamed } from "../../syntax/nodes.js";
import { withSchema } from "../examples.js";
import { withBoundedGuesses } from "./unknown-members.js";
import { specMessages, validateWith } from "./spec-rule.js";

const specRule = withBoundedGuesses(FieldsOnCorrectTypeRule, Kind.FIELD);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow selecting a field that its type does not have",
      why: "The server rejects the whole operation.",
      bad: [withSchema("{ viewer { nmae } }")],
      good: [withSchema("{ viewer { name } }")],
      recommended: true,
    },
    messages: specMessages,
    hasSuggestions: true,
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    const allows = (node: ASTNode): boolean => services.knownDirectives.has("client") && isLocalState(node);
    return validateWith(context, specRule, { suggests: true, allows });
  },
});

/** What is under `@client` never reaches the server, so its schema does not have it. */
function isLocalState(field: ASTNode): boolean {
  for (let node: ASTNode | undefined = field; node; node = parentOf(node)) {
    if ("directives" in node && findNamed(node.directives, "client")) return true;
  }
  return false;
}
