import type { RuleEntry } from "@polyglint/core";

type Preset = Record<string, RuleEntry>;

function errors(...names: string[]): Preset {
  return Object.fromEntries(names.map((name) => [name, "error"]));
}

function without(word: string): object {
  return { forbiddenPrefixes: [word], forbiddenSuffixes: [word] };
}

const schemaNames = {
  types: "PascalCase",
  FieldDefinition: "camelCase",
  InputValueDefinition: "camelCase",
  Argument: "camelCase",
  DirectiveDefinition: "camelCase",
  EnumValueDefinition: "UPPER_CASE",
  "FieldDefinition[parent.name.value=Query]": { forbiddenPrefixes: ["query", "get"], forbiddenSuffixes: ["Query"] },
  "FieldDefinition[parent.name.value=Mutation]": { forbiddenPrefixes: ["mutation"], forbiddenSuffixes: ["Mutation"] },
  "FieldDefinition[parent.name.value=Subscription]": {
    forbiddenPrefixes: ["subscription"],
    forbiddenSuffixes: ["Subscription"],
  },
  "EnumTypeDefinition,EnumTypeExtension": without("Enum"),
  "InterfaceTypeDefinition,InterfaceTypeExtension": without("Interface"),
  "UnionTypeDefinition,UnionTypeExtension": without("Union"),
  "ObjectTypeDefinition,ObjectTypeExtension": without("Type"),
};

const operationNames = {
  VariableDefinition: "camelCase",
  OperationDefinition: {
    style: "PascalCase",
    forbiddenPrefixes: ["Query", "Mutation", "Subscription", "Get"],
    forbiddenSuffixes: ["Query", "Mutation", "Subscription"],
  },
  FragmentDefinition: { style: "PascalCase", ...without("Fragment") },
};

export const schemaPreset: Preset = {
  ...errors(
    "description-style",
    "known-argument-names",
    "known-directives",
    "known-type-names",
    "lone-schema-definition",
    "no-hashtag-description",
    "no-typename-prefix",
    "no-unreachable-types",
    "possible-type-extension",
    "provided-required-arguments",
    "require-deprecation-reason",
    "strict-id-in-types",
    "unique-directive-names",
    "unique-directive-names-per-location",
    "unique-enum-value-names",
    "unique-field-definition-names",
    "unique-operation-types",
    "unique-type-names",
    "valid-schema",
  ),
  "naming-convention": ["error", schemaNames],
  "require-description": ["error", { types: true, DirectiveDefinition: true, rootField: true }],
};

export const operationsPreset: Preset = {
  ...errors(
    "executable-definitions",
    "fields-on-correct-type",
    "fragments-on-composite-type",
    "known-argument-names",
    "known-directives",
    "known-fragment-names",
    "known-type-names",
    "lone-anonymous-operation",
    "no-anonymous-operations",
    "no-deprecated",
    "no-duplicate-fields",
    "no-fragment-cycles",
    "no-undefined-variables",
    "no-unused-fragments",
    "no-unused-variables",
    "one-field-subscriptions",
    "overlapping-fields-can-be-merged",
    "possible-fragment-spread",
    "provided-required-arguments",
    "require-selections",
    "scalar-leafs",
    "unique-argument-names",
    "unique-directive-names-per-location",
    "unique-fragment-name",
    "unique-input-field-names",
    "unique-operation-name",
    "unique-variable-names",
    "value-literals-of-correct-type",
    "variables-are-input-types",
    "variables-in-allowed-position",
  ),
  "naming-convention": ["error", operationNames],
  "selection-set-depth": ["error", { maxDepth: 7 }],
};

export const relayPreset = errors("relay-arguments", "relay-connection-types", "relay-edge-types", "relay-page-info");
