import type { Listeners, SuggestionDescriptor } from "@polyglint/core";
import { Kind, type ASTNode, type ValidationRule } from "graphql";
import type { GraphQLServices } from "../../analysis/services.js";
import type { GraphQLRuleContext, GraphQLSyntax } from "../../define-rule.js";
import { displayPath } from "../../project/documents.js";
import { headOf, isIncomplete, nameNodeOf } from "../../syntax/nodes.js";
import { reportAgainstSchema } from "../schema-report.js";
import { staysInClient } from "./conventions.js";
import { SpecPass } from "./spec-pass.js";

export const specMessages = { invalid: "{{message}}", rename: "Change it to `{{name}}`." };

type Context = GraphQLRuleContext<keyof typeof specMessages>;

interface SpecOptions {
  /** `optional`: the rule does better with a schema. `unused`: it never looks at one. */
  schema?: "required" | "optional" | "unused";
  /** Whether an interpolation in or after one of the error's nodes might put it right. */
  needsWholeNodes?: boolean;
  /** Whether to leave out an error at this node. */
  allows?(node: ASTNode): boolean;
  /** Whether to leave out an error that has this node among its own, in whichever file. */
  allowsAnyWith?(node: ASTNode): boolean;
  /** Whether its errors are about names that the schema lacks. */
  findsUnknownNames?: boolean;
  /** A character that all which it checks must have. A text without it is spared the rule. */
  sign?: "@" | "$" | "(";
  suggests?: boolean;
}

/** Reports what one validation rule of graphql-js finds, in its words. */
export function validateWith(
  context: Context,
  rule: ValidationRule,
  options: SpecOptions = {},
): Listeners<GraphQLSyntax> {
  const services = context.sourceCode.parserServices;
  const { schema: need = "required" } = options;
  if (need === "required" && !services.requireSchema()) return {};
  if (options.sign && !services.document.text.includes(options.sign)) return {};
  const pass = SpecPass.of(services);
  pass.add(rule, need === "unused" ? undefined : services.schema);

  return {
    Document() {
      const findings = pass.findingsOf(rule);
      if (!findings) {
        const file = displayPath(context.project, services.document.path);
        context.project.notice(`${context.id} was skipped in ${file}, whose selections are too complex to compare.`);
      }
      for (const { error, at } of findings ?? []) {
        const nodes = error.nodes ?? [];
        const node = nodes.findLast((node) => services.siblings.isLocal(node)) ?? at;
        if ((options.needsWholeNodes && nodes.some(isIncomplete)) || options.allows?.(node)) continue;
        if (options.allowsAnyWith && nodes.some(options.allowsAnyWith)) continue;
        if (options.findsUnknownNames && isKnownElsewhere(services, node)) continue;
        const problem = {
          range: headOf(node),
          messageId: "invalid",
          data: { message: error.message },
          suggest: options.suggests ? suggestionsFor(node, error.message) : undefined,
        } as const;
        if (need === "unused") context.report(problem);
        else reportAgainstSchema(context, problem);
      }
    },
  };
}

function isKnownElsewhere(services: GraphQLServices, node: ASTNode): boolean {
  if (node.kind !== Kind.DIRECTIVE && staysInClient(services, node)) return true;
  const name = node.kind === Kind.ENUM ? node.value : nameNodeOf(node)?.value;
  return name !== undefined && services.mayBeAdded(name);
}

/** graphql-js gives its guesses in the message only. */
function suggestionsFor(node: ASTNode, message: string): SuggestionDescriptor<"rename">[] {
  const target = "name" in node ? node.name : node.kind === Kind.ENUM || node.kind === Kind.STRING ? node : undefined;
  const guesses = /Did you mean (?:the enum value )?(".*)\?$/.exec(message)?.[1]?.match(/(?<=")\w+(?=")/g);
  if (!target || !guesses) return [];
  return guesses.map((name) => ({
    messageId: "rename",
    data: { name },
    fix: (fixer) => fixer.replaceText(target, name),
  }));
}
