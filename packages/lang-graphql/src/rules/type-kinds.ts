/** What the option `types` of a rule stands for. */
export const TYPE_KINDS = [
  "EnumTypeDefinition",
  "InputObjectTypeDefinition",
  "InterfaceTypeDefinition",
  "ObjectTypeDefinition",
  "ScalarTypeDefinition",
  "UnionTypeDefinition",
] as const;
