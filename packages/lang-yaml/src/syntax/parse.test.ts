import { ParseError } from "@polyglint/core";
import { checkLanguage } from "@polyglint/core/testing";
import fc from "fast-check";
import { yaml } from "../language.js";
import { MAX_DEPTH } from "./full-parser.js";
import { parse } from "./parse.js";
import { tokenize } from "./tokens.js";

const rootOf = (text, isLenient = false) => parse(text, isLenient).ast.documents[0].value;

function errorOf(text, isLenient = false) {
  try {
    parse(text, isLenient);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return error;
  }
}

const PIECES = [
  "a",
  "b: ",
  ": ",
  "- ",
  "? ",
  "\n",
  "\n  ",
  "&x ",
  "*x",
  "!t ",
  ..."[]{},\"'",
  " # c",
  "|\n ",
  "---",
  "...",
];
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(""));

test("scalars get the types of the core schema, unless a tag or quotes say otherwise", () => {
  const { items } = rootOf("[~, True, no, 0o17, 017, 0x1F, 1e3, -.inf, 1_0, '1', !!str 1, !!int '2', !Ref 3]");
  expect(items.map(({ value }) => value)).toEqual([
    null,
    true,
    "no",
    15,
    17,
    31,
    1000,
    -Infinity,
    "1_0",
    "1",
    "1",
    2,
    "3",
  ]);
});

test("a node's range takes in its anchor and tag, and no comment or line end after it", () => {
  const text = "a: !t &x\n  - 1 # c\n  -\n\nb: |\n  text\n\n? c\nd:   # c\n";
  const written = rootOf(text).pairs.map(({ range, value }) => [text.slice(...range), text.slice(...value.range)]);
  expect(written).toEqual([
    ["a: !t &x\n  - 1 # c\n  -", "!t &x\n  - 1 # c\n  -"],
    ["b: |\n  text", "|\n  text"],
    ["? c", ""],
    ["d:", ""],
  ]);
});

test("an alias finds the last anchor before it in its own document", () => {
  const [first, second] = parse("[&a 1, &a 2, *a, &a 3]\n...\n%YAML 1.1\n--- *a", false).ast.documents;
  expect(first.value.items[2].target.value).toBe(2);
  expect(second).toMatchObject({ version: "1.1", value: { type: "alias", target: null } });
});

test("a # in a text starts no comment", () => {
  const text = "# one\na: b#c # two\nd: | # three\n  # text\ne: '# text'";
  expect(parse(text, false).comments.map(({ value }) => value)).toEqual([" one", " two", " three"]);
  expect(
    tokenize("--- &a !t [*b, 'c']", false)
      .map(({ type }) => type)
      .join(" "),
  ).toBe("Marker Anchor Tag Punctuator Alias Punctuator Scalar Punctuator");
});

test.each([
  ["title: Note: read", 7, /Quote the value/],
  ["owner: @team", 7, /must be in quotes/],
  ["a: 1\nb\n", 5, /needs a `:`/],
  ["a:\n\tb: 1", 3, /Tabs/],
  ["a: [1, 2\nb: 3", 9, /end with a \]/],
  ["%YAML 1.2\n%YAML 1.1\n--- a", 10, /only one/],
  ["%YAML 1.2\n", 10, /directives-end/],
])("refuses %j, lenient or not", (text, offset, message) => {
  for (const isLenient of [false, true])
    expect(errorOf(text, isLenient)).toMatchObject({ offset, message: expect.stringMatching(message) });
});

test.each(['a:\n  b: "one\n  two"\n  c: 1', "a:\n  b: [\n  1,\n2\n]\n  c: 1", 'a:\n  b: "one"# note\n  c: 1'])(
  "only the lenient reading accepts %j",
  (text) => {
    expect(errorOf(text)).toBeDefined();
    expect(rootOf(text, true).pairs[0].value.pairs.map(({ key }) => key.text)).toEqual(["b", "c"]);
  },
);

test.each(["[", "{a: ", "- ", "? "])("refuses %j beyond the limit on nesting", (opener) => {
  expect(errorOf(opener.repeat(100_000), true).message).toBe(
    `The nesting is deeper than the limit of ${MAX_DEPTH} levels.`,
  );
});

test("every text that parses keeps the language contract", () => {
  const valid = fc.sample(texts, { seed: 1, numRuns: 1000 }).filter((text) => !errorOf(text));
  expect(valid.length).toBeGreaterThan(100);
  checkLanguage(
    yaml,
    valid.map((code) => ({ code, languageOptions: { parseAllYaml: true } })),
  );
});

test("line ends change neither the tree nor the error", () => {
  function outcomeOf(text) {
    const place = (offset) => text.slice(0, offset).replace(/\r\n/g, "\n").length;
    const error = errorOf(text, true);
    if (error) return [error.message, place(error.offset)];
    const withPlaces = (key, value) => (key === "range" ? value.map(place) : value);
    return JSON.stringify(parse(text, true), (key, value) =>
      /^(parent|target)$/.test(key) ? 0 : withPlaces(key, value),
    );
  }
  fc.assert(
    fc.property(texts, fc.constantFrom("\r\n", "\r"), (text, lineEnd) => {
      expect(outcomeOf(text.replaceAll("\n", lineEnd))).toEqual(outcomeOf(text));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
