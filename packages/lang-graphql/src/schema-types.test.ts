import * as library from "graphql";
import * as ours from "./schema-types.js";

const schema = library.buildSchema(`
  type Query implements Node { id: ID!, all(by: [Filter!]!, first: Int! = 1, role: Role): [Found]! }
  interface Node { id: ID! }
  union Found = Query
  enum Role { ADMIN }
  input Filter { at: Date! }
  scalar Date`);
const types = Object.values(schema.getTypeMap()).flatMap((type) => {
  const list = new library.GraphQLList(new library.GraphQLNonNull(type));
  return [type, list.ofType, list, new library.GraphQLNonNull(list)];
});
const { args } = schema.getQueryType().getFields().all;

function inputsFor(name) {
  if (name.startsWith("isRequired")) return args;
  if (name.startsWith("get")) return [...types, null, undefined];
  if (/Specified|Introspection/.test(name)) return types;
  return [...types, schema, ...schema.getDirectives(), null, undefined, "Query", {}];
}

test.each(Object.keys(ours))("%s agrees with graphql-js", (name) => {
  for (const input of inputsFor(name)) expect(ours[name](input)).toBe(library[name](input));
});
