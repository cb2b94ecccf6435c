import fc from "fast-check";
import { parseConsultedDocument, parseDocument } from "./document.js";
import { walk } from "./walk.js";

const PIECES = [
  'query A($v: [Int!] = [1] @a) { x: a(f: { x: "s", y: $v }) { ... on B { c } ...F } }',
  '"""\n Text\n""" type T implements I @d { "One" f(a: Int = 1): [T]! }',
  "extend schema { query: T }",
  "union U = A | B",
  "fragment F on T { # inside\n a, b }",
  "# comment",
  "{",
  `{ a(b: ${"[".repeat(1300)}${"]".repeat(1300)}) }`,
];

function outcomeOf(parse, text) {
  try {
    const { ast } = parse("a.graphql", text);
    const places = [];
    walk(ast, ({ loc }) =>
      places.push([loc.source.name, loc.start, loc.end, loc.startToken.prev?.end, loc.endToken.next?.end]),
    );
    return [JSON.stringify(ast), places];
  } catch (error) {
    return [error.message, error.offset];
  }
}

test("a consulted document has the tree, the locations and the errors of a linted one", () => {
  const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join("\n"));
  fc.assert(
    fc.property(texts, (text) => {
      expect(outcomeOf(parseConsultedDocument, text)).toEqual(outcomeOf(parseDocument, text));
    }),
  );
});
