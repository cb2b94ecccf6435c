import { buildSchema, FieldsOnCorrectTypeRule, Kind, parse, validate, ValuesOfCorrectTypeRule } from "graphql";
import { withBoundedGuesses } from "./unknown-members.js";

const schema = buildSchema(
  "type Query { title(a: A, b: B, c: A!): Int, inner: Inner } type Inner { tile: Int } enum A { ON } enum B { OM }",
);

test.each([
  [FieldsOnCorrectTypeRule, Kind.FIELD, "{ tile a: tile titel inner { tile titel title } titel }"],
  [ValuesOfCorrectTypeRule, Kind.ENUM, "{ title(a: OM, b: OM, c: OM) x: title(a: OM, b: ON, c: 1) }"],
])("%o gives the same errors", (rule, kind, text) => {
  const errorsOf = (rule) => validate(schema, parse(text), [rule]).map((error) => error.toJSON());
  expect(errorsOf(withBoundedGuesses(rule, kind))).toEqual(errorsOf(rule));
});

test("a repeated unknown name is checked once", () => {
  const checked = [];
  const spy = (context) => ({
    Field(node) {
      checked.push(node.name.value);
      FieldsOnCorrectTypeRule(context).Field(node);
    },
  });
  const rule = withBoundedGuesses(spy, Kind.FIELD);
  expect(validate(schema, parse("{ a a b a }"), [rule])).toHaveLength(4);
  expect(checked).toEqual(["a", "b"]);
});

test("past the limit, unknown names are reported without a guess, whatever was linted before", () => {
  const names = (stem, count) => Array.from({ length: count }, (_, n) => stem + n);
  const large = buildSchema(`type Query { ${names("f", 2000).join(": Int ")}: Int }`);
  const rule = withBoundedGuesses(FieldsOnCorrectTypeRule, Kind.FIELD);
  const messagesOf = (text) => validate(large, parse(text), [rule], { maxErrors: 200 }).map(({ message }) => message);
  expect(messagesOf("{ g100 }")[0]).toContain('"f100"');
  const messages = messagesOf(`{ ${names("g", 101).join(" ")} g0 }`);
  expect(messages[99]).toContain('"f99"');
  expect(messages.slice(100)).toEqual(["The type `Query` has no field named `g100`.", messages[0]]);
});
