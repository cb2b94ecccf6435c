import { parse, visit } from "graphql";
import { visitSyntax } from "./visit-syntax.js";

test("visitors get what graphql-js gives them, names apart", () => {
  const ast = parse(`
    query A($v: [Int!] = [1] @a) @b { x: a(f: [{ x: "deep", y: $v }]) { ... on B @c(d: E) { c } ...F } }
    "Text" type T implements I @d { f(a: Int = 1): [T]! } extend schema { query: T } union U = A | B`);
  const callsOf = (walk) => {
    const calls = [];
    const log = (step) => (node, key, parent, path, ancestors) => {
      const kinds = [parent, ...ancestors].map((one) => one?.kind ?? one?.length);
      if (node.kind !== "Name") calls.push([step, node.kind, key, path.join(), kinds]);
    };
    walk(log("enter"), log("leave"));
    return calls;
  };
  const expected = callsOf((enter, leave) => visit(ast, { enter, leave }));
  expect(expected.length).toBeGreaterThan(50);
  expect(callsOf((enter, leave) => visitSyntax(ast, enter, leave))).toEqual(expected);
});
