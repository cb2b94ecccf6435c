import { Kind, KnownDirectivesRule } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { withSchema } from "../examples.js";
import { specMessages, validateWith } from "./spec-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a directive that is not defined, or not allowed where it is used",
      why: "The server rejects such a directive. List those that only a client or a gateway knows in `languageOptions.knownDirectives`.",
      bad: [withSchema("{ viewer @cached { id } }")],
      good: [
        withSchema("{ viewer @include(if: true) { id } }"),
        withSchema("{ viewer @client { id } }", [{ ignoreClientDirectives: ["client"] }]),
      ],
      recommended: true,
    },
    messages: specMessages,
    schema: z.tuple([
      z.strictObject({
        ignoreClientDirectives: z
          .array(z.string())
          .check(z.describe("The names of directives that are never reported, without the `@`.")),
      }),
    ]),
    defaultOptions: [{ ignoreClientDirectives: [] }],
  },
  create(context) {
    const [{ ignoreClientDirectives }] = context.options;
    const services = context.sourceCode.parserServices;
    const isDeclared = (name: string): boolean =>
      ignoreClientDirectives.includes(name) ||
      (services.knownDirectives.has(name) && !services.schema?.getDirective(name));
    return validateWith(context, KnownDirectivesRule, {
      sign: "@",
      findsUnknownNames: true,
      allows: (node) => node.kind === Kind.DIRECTIVE && isDeclared(node.name.value),
    });
  },
});
