import { buildSchema, FieldsOnCorrectTypeRule, Kind, parse, validate, ValuesOfCorrectTypeRule } from "graphql";
import { rememberErrors } from "./remember-errors.js";

const schema = buildSchema(
  "type Query { title(a: A, b: B, c: A!): Int, inner: Inner } type Inner { tile: Int } enum A { ON } enum B { OM }",
);

test.each([
  [FieldsOnCorrectTypeRule, Kind.FIELD, "getParentType", "{ tile a: tile titel inner { tile titel title } titel }"],
  [ValuesOfCorrectTypeRule, Kind.ENUM, "getInputType", "{ title(a: OM, b: OM, c: OM) x: title(a: OM, b: ON, c: 1) }"],
])("%o gives the same errors", (rule, kind, getOwner, text) => {
  const errorsOf = (rule) => validate(schema, parse(text), [rule]).map((error) => error.toJSON());
  expect(errorsOf(rememberErrors(rule, kind, (context) => context[getOwner]()))).toEqual(errorsOf(rule));
});

test("a repeated unknown name is checked once", () => {
  const checked = [];
  const spy = (context) => ({
    Field(node) {
      checked.push(node.name.value);
      FieldsOnCorrectTypeRule(context).Field(node);
    },
  });
  const rule = rememberErrors(spy, Kind.FIELD, (context) => context.getParentType());
  expect(validate(schema, parse("{ a a b a }"), [rule])).toHaveLength(4);
  expect(checked).toEqual(["a", "b"]);
});
