import { buildSchema, parse, specifiedRules, validate } from "graphql";
import { joinVisitors } from "./join-visitors.js";

test("joined rules find what graphql-js finds with them", () => {
  const schema = buildSchema("type Query { a(f: F, n: Int!): Query, b: Int } input F { x: Int }");
  const ast = parse(`
    query A($v: Int, $v: Query) { a(f: [{ x: "deep" }], n: { x: 1 }) { b { c } } a(f: { x: 1, x: "2" }, n: $v) @no }
    { ...F @skip(if: true) @skip(if: 1) } fragment F on Query { ...F b: a }`);
  const joined = (context) => joinVisitors(specifiedRules.map((rule) => rule(context)));
  const messages = (rules) => validate(schema, ast, rules).map(String).sort();
  expect(messages(specifiedRules).length).toBeGreaterThan(10);
  expect(messages([joined])).toEqual(messages(specifiedRules));
});
