import type { Listeners, SuggestionDescriptor } from "@polyglint/core";
import { Kind, type ASTNode, type NameNode } from "graphql";
import * as z from "zod/mini";
import { defineRule, type GraphQLSyntax } from "../../../define-rule.js";
import { toNativeSelector } from "../../selectors.js";
import { describe } from "../../wording.js";
import { TYPE_KINDS } from "../../type-kinds.js";
import { conventionSchema, findBreach, type Convention } from "./convention.js";

const OTHER_KINDS = [
  "Argument",
  "DirectiveDefinition",
  "EnumValueDefinition",
  "FieldDefinition",
  "FragmentDefinition",
  "InputValueDefinition",
  "OperationDefinition",
  "VariableDefinition",
];
const KINDS = [...TYPE_KINDS, ...OTHER_KINDS];

const fixedShape = {
  types: z.optional(conventionSchema),
  allowLeadingUnderscore: z.optional(z.boolean()),
  allowTrailingUnderscore: z.optional(z.boolean()),
};

const optionsSchema = z
  .catchall(z.object(fixedShape), conventionSchema)
  .check(
    z.refine(
      (options) =>
        Object.keys(options).every(
          (key) => Object.hasOwn(fixedShape, key) || KINDS.some((kind) => key.startsWith(kind)),
        ),
      `Each selector must start with one of ${KINDS.join(", ")}.`,
    ),
  );

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require names to follow conventions of case, prefix and suffix",
      why: "Consistent names can be guessed. An option's key is `types`, a kind of node, or a selector that starts with one.",
      bad: [
        { code: "type user { first_name: String }", options: [{ types: "PascalCase", FieldDefinition: "camelCase" }] },
      ],
      good: [
        { code: "type User { firstName: String }", options: [{ types: "PascalCase", FieldDefinition: "camelCase" }] },
      ],
    },
    messages: {
      breach: "The name of the {{what}} must {{demand}}.",
      underscore: 'The name "{{name}}" must not {{verb}} with an underscore.',
      rename: 'Rename it to "{{name}}".',
    },
    hasSuggestions: true,
    schema: z.tuple([optionsSchema]),
    defaultOptions: [{}],
  },
  create(context) {
    const ignored = new Set<NameNode>();
    const [{ allowLeadingUnderscore, allowTrailingUnderscore, types, ...bySelector }] = context.options;

    function renamings(node: NameNode, names: string[]): SuggestionDescriptor<"rename">[] {
      return names
        .filter((name) => /^[a-z_]\w*$/i.test(name))
        .map((name) => ({ messageId: "rename", data: { name }, fix: (fixer) => fixer.replaceText(node, name) }));
    }

    function checkConvention(owner: ASTNode, convention: Convention): void {
      const node = owner.kind === Kind.VARIABLE_DEFINITION ? owner.variable.name : "name" in owner && owner.name;
      if (!node) return;
      const lead = allowLeadingUnderscore ? /^_*/.exec(node.value)![0] : "";
      const rest = node.value.slice(lead.length);
      const name = allowTrailingUnderscore ? rest.replace(/_+$/, "") : rest;
      if (convention.ignorePattern?.test(name)) return void ignored.add(node);
      const breach = findBreach(name, convention);
      if (!breach) return;
      const suggest = renamings(
        node,
        breach.remedies.map((remedy) => lead + remedy + rest.slice(name.length)),
      );
      context.report({ node, messageId: "breach", data: { what: describe(owner), demand: breach.demand }, suggest });
    }

    function checkUnderscore(node: NameNode, verb: "start" | "end", underscores: RegExp): void {
      const suggest = renamings(node, [node.value.replace(underscores, "")]);
      context.report({ node, messageId: "underscore", data: { name: node.value, verb }, suggest });
    }

    const listeners: Listeners<GraphQLSyntax> = {
      Name(node) {
        // Whoever selects a field has no say in its name.
        if ((node.parent.kind === Kind.FIELD && node.parent.name === node) || ignored.has(node)) return;
        if (!allowLeadingUnderscore && node.value.startsWith("_")) checkUnderscore(node, "start", /^_+/);
        if (!allowTrailingUnderscore && node.value.endsWith("_")) checkUnderscore(node, "end", /_+$/);
      },
    };
    const conventions = { ...Object.fromEntries(TYPE_KINDS.map((kind) => [kind, types])), ...bySelector };
    for (const [selector, option] of Object.entries(conventions)) {
      if (option === undefined || typeof option === "boolean") continue;
      const convention = typeof option === "string" ? { style: option } : option;
      listeners[toNativeSelector(selector)] = (node: ASTNode) => checkConvention(node, convention);
    }
    return listeners;
  },
});
