import type { Node } from "../../ast/index.js";
import type { Context } from "../../define-rule.js";
import { reassignmentsOf } from "../../helpers/scopes/variables.js";
import type { Definition } from "../../scope/types.js";

/** Reports each assignment to a variable that a node declares, or only to those that a kind of definition opens. */
export function reportReassignments(
  context: Context<unknown, "reassigned">,
  declaration: Node,
  only?: Definition["type"],
): void {
  for (const variable of context.sourceCode.getDeclaredVariables(declaration)) {
    if (only && variable.defs[0]?.type !== only) continue;
    for (const { identifier } of reassignmentsOf(variable)) {
      context.report({ node: identifier, messageId: "reassigned", data: { name: variable.name } });
    }
  }
}
