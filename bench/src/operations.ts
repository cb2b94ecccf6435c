import {
  buildSchema,
  getNamedType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
  type GraphQLField,
  type GraphQLObjectType,
} from "graphql";

type Field = GraphQLField<unknown, unknown>;

const DEPTH = 3;
const LEAVES_PER_LEVEL = 4;
const BRANCHES_PER_LEVEL = 2;
/** One document in this many has a misspelt field, to show that each tool really checks against the schema. */
const FAULTY_EVERY = 50;

/** Documents of one query and one fragment each. The same schema always gives the same documents. */
export function generateOperations(sdl: string, count: number): string[] {
  const query = buildSchema(sdl, { assumeValid: true, assumeValidSDL: true }).getQueryType()!;
  const roots = usableFields(query).filter((field) => isObjectType(getNamedType(field.type)));

  return Array.from({ length: count }, (_, index) => {
    const root = roots[index % roots.length]!;
    const type = getNamedType(root.type) as GraphQLObjectType;
    const required = root.args.filter(isRequiredArgument);
    const variables = parenthesized(required.map(({ name, type }) => `$${name}: ${String(type)}`));
    const values = parenthesized(required.map(({ name }) => `${name}: $${name}`));
    const fault = index % FAULTY_EVERY === 0 ? ["  misspeltField"] : [];
    return [
      `query Screen${index}${variables} {`,
      `  ${root.name}${values} {`,
      `    ...Details${index}`,
      "  }",
      "}",
      "",
      `fragment Details${index} on ${type.name} {`,
      ...indented(selectionsOf(type, DEPTH, index)),
      ...fault,
      "}",
      "",
    ].join("\n");
  });
}

function selectionsOf(type: GraphQLObjectType, depth: number, seed: number): string[] {
  const fields = usableFields(type).filter((field) => !field.args.some(isRequiredArgument));
  const leaves = fields.filter((field) => isLeafType(getNamedType(field.type)));
  const branches = depth > 0 ? fields.filter((field) => isObjectType(getNamedType(field.type))) : [];
  const names = new Set([
    leaves.some((field) => field.name === "id") ? "id" : "__typename",
    ...pick(leaves, LEAVES_PER_LEVEL, seed).map((field) => field.name),
  ]);
  return [
    ...names,
    ...pick(branches, BRANCHES_PER_LEVEL, seed).flatMap((field, index) => [
      `${field.name}${field.args.some(({ name }) => name === "first") ? "(first: 10)" : ""} {`,
      ...indented(selectionsOf(getNamedType(field.type) as GraphQLObjectType, depth - 1, seed * 7 + index)),
      "}",
    ]),
  ];
}

function usableFields(type: GraphQLObjectType): Field[] {
  return Object.values(type.getFields()).filter((field) => field.deprecationReason == null);
}

function pick(fields: Field[], count: number, seed: number): Field[] {
  const start = seed % Math.max(fields.length - count + 1, 1);
  return fields.slice(start, start + count);
}

function parenthesized(items: string[]): string {
  return items.length > 0 ? `(${items.join(", ")})` : "";
}

function indented(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
