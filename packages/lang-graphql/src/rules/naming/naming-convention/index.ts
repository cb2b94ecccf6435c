import type { Listeners } from "@polyglint/core";
import { Kind, type ASTNode, type NameNode } from "graphql";
import * as z from "zod/mini";
import { defineRule, type GraphQLSyntax } from "../../../define-rule.js";
import { nameNodeOf, parentOf } from "../../../syntax/nodes.js";
import { toNativeSelector } from "../../selectors.js";
import { describe } from "../../wording.js";
import { TYPE_KINDS } from "../../type-kinds.js";
import { conventionSchema, type Convention } from "./convention.js";
import { judge } from "./judge.js";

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
const VALID_NAME = /^[a-z_]\w*$/i;
const KINDS = [...TYPE_KINDS, ...OTHER_KINDS];

const EXAMPLE_OPTIONS = [{ EnumValueDefinition: "UPPER_CASE", EnumTypeDefinition: { forbiddenSuffixes: ["Enum"] } }];

const fixedShape = {
  types: z
    .optional(conventionSchema)
    .check(
      z.describe(
        "The convention for the names of all six kinds of type. The key for one kind overrides it. A string is short for `{ style }`.",
      ),
    ),
  allowLeadingUnderscore: z.optional(z.boolean()).check(z.describe("Whether a name may start with underscores.")),
  allowTrailingUnderscore: z.optional(z.boolean()).check(z.describe("Whether a name may end with underscores.")),
};

const optionsSchema = z
  .catchall(
    z.object(fixedShape),
    conventionSchema.check(
      z.describe(
        "The convention for the names that the key selects. The key is a kind of node, such as `FieldDefinition`, or a selector that starts with one.",
      ),
    ),
  )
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
      why: "Names that follow one convention are easy to guess.",
      bad: [{ code: "enum BindingEnum { hardCover, paperback }", options: EXAMPLE_OPTIONS }],
      good: [{ code: "enum Binding { HARD_COVER, PAPERBACK }", options: EXAMPLE_OPTIONS }],
    },
    messages: {
      breach: "The name of the {{what}} must {{demand}}.",
      underscore: "The name `{{name}}` must {{demand}}.",
      rename: "Rename it to `{{name}}`.",
    },
    hasSuggestions: true,
    schema: z.tuple([optionsSchema]),
    defaultOptions: [{}],
  },
  create(context) {
    const [{ allowLeadingUnderscore, allowTrailingUnderscore, types, ...bySelector }] = context.options;
    const policy = { start: !!allowLeadingUnderscore, end: !!allowTrailingUnderscore };
    const conventions = new Map<NameNode, Convention[]>();

    // The selectors only say which conventions govern a name. Each name is then judged once, against all of them.
    const listeners: Listeners<GraphQLSyntax> = {};
    const options = { ...Object.fromEntries(TYPE_KINDS.map((kind) => [kind, types])), ...bySelector };
    for (const [selector, option] of Object.entries(options)) {
      if (option === undefined || typeof option === "boolean") continue;
      const convention = typeof option === "string" ? { style: option } : option;
      listeners[toNativeSelector(selector)] = (owner: ASTNode) => {
        const node = nameNodeOf(owner);
        if (node) conventions.set(node, [...(conventions.get(node) ?? []), convention]);
      };
    }

    listeners["Document:exit"] = () => {
      for (const node of context.sourceCode.getNodesOfType("Name")) {
        if (!conventions.has(node) && !node.value.includes("_")) continue;
        const owner = ownerOf(node);
        // Whoever selects a field has no say in its name.
        const isSelected = owner.kind === Kind.FIELD && owner.name === node;
        if (isSelected && !conventions.has(node)) continue;
        for (const { messageId, wording, names } of judge(node.value, conventions.get(node) ?? [], policy)) {
          if (isSelected && messageId === "underscore") continue;
          context.report({
            node,
            messageId,
            data: { what: describe(owner), name: node.value, demand: wording },
            suggest: names
              .filter((name) => VALID_NAME.test(name))
              .map((name) => ({ messageId: "rename", data: { name }, fix: (fixer) => fixer.replaceText(node, name) })),
          });
        }
      }
    };
    return listeners;
  },
});

function ownerOf(name: NameNode): ASTNode {
  const parent = parentOf(name)!;
  const above = parentOf(parent);
  return parent.kind === Kind.VARIABLE && above?.kind === Kind.VARIABLE_DEFINITION ? above : parent;
}
