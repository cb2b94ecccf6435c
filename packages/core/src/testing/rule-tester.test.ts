import * as z from "zod/mini";
import { banning, lisp } from "../test-support/lisp.js";
import { RuleTester } from "./index.js";

/** Runs the cases inside the current test. */
function run(rule, cases, config = {}) {
  const results = [];
  RuleTester.describe = RuleTester.it = (_, body) => results.push(body());
  try {
    new RuleTester({ language: lisp, ...config }).run("x/rule", rule, { valid: [], invalid: [], ...cases });
  } finally {
    RuleTester.describe = RuleTester.it = RuleTester.itOnly = undefined;
  }
  return Promise.all(results);
}

const onWord = (listener, meta = {}) => ({ meta, create: (context) => ({ word: (node) => listener(node, context) }) });
const reporting = (report, meta) => onWord((node, context) => context.report({ node, ...report }), meta);
const suggesting = (text, desc = "Replace.") =>
  reporting(
    { message: "No.", suggest: [{ desc, fix: (fixer) => fixer.replaceTextRange([0, 1], text) }] },
    { hasSuggestions: true },
  );
const invalid = (error, rest) => ({ invalid: [{ code: "a", errors: [error], ...rest }] });
const withMeta = (meta) => onWord(() => {}, meta);
const VALID = { valid: ["a"] };

it("passes cases that hold", () => {
  const error = { messageId: "banned", data: { word: "a" }, line: 1, column: 1, endLine: 1, endColumn: 2 };
  const assertionOptions = { requireMessage: true, requireLocation: true, requireData: true };
  expect(() => {
    run(banning("a", "b"), {
      valid: ["b", { code: "b", filename: "b.lisp" }],
      ...invalid(error, { output: "b" }),
      assertionOptions,
    });
    run(banning("a"), invalid(/^No/, { output: null }));
    run(suggesting("b"), invalid({ message: "No.", suggestions: [{ desc: "Replace.", output: "b" }] }));
    run(reporting({ message: "Found {{b}}" }), { invalid: [{ code: "{{b}}", errors: 1 }] });
    run(reporting({ message: "{{a}}", data: { a: "{{b}}" } }), invalid("{{b}}"));
  }).not.toThrow();
});

it.each([
  ["Expected 0 problem(s), got 1.\n  1:1 No a.", banning("a"), VALID],
  ["Expected 1 problem(s), got 0", banning("b"), invalid({})],
  ['no message "baned". Did you mean "banned"?', banning("a"), invalid({ messageId: "baned" })],
  ['the text is "No a.", not "No b."', banning("a"), invalid({ messageId: "banned", data: { word: "b" } })],
  ["Problem 1: `endColumn` is 2, not 3", banning("a"), invalid({ endColumn: 3 })],
  ['cannot have `colum`. Did you mean "column"?', banning("a"), invalid({ colum: 3 })],
  ["must state `line`", banning("a"), { ...invalid({}), assertionOptions: { requireLocation: true } }],
  ['The text after fixes is "b", not "c"', banning("a", "b"), invalid({}, { output: "c" })],
  ["the case has no `output`", banning("a", "b"), invalid({})],
  ["The text after fixes does not parse", banning("a", "("), invalid({}, { output: "(" })],
  ["The code does not parse", banning("a"), { valid: ["("] }],
  ['suggestion 1: `output` is "b", not "c"', suggesting("b"), invalid({ suggestions: [{ output: "c" }] })],
  ["the number of suggestions is 1, not 0", suggesting("b"), invalid({ suggestions: [] })],
  ['The text after the suggestion "Replace." does not parse', suggesting("("), invalid({})],
  ["changes nothing", suggesting("a"), invalid({})],
  ["must set `meta.hasSuggestions`", { ...suggesting("b"), meta: {} }, invalid({})],
  ["is a duplicate", banning("b"), { valid: ["a", { code: "a", name: "again" }] }],
  [
    "is a duplicate",
    banning("b"),
    {
      valid: [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ].map((settings) => ({ code: "a", settings })),
    },
  ],
  ["does not fill {{a}}", reporting({ messageId: "m" }, { messages: { m: "{{a}}" } }), invalid({})],
  ["does not fill {{ b }}", suggesting("b", "Use {{ b }}."), invalid({})],
  ["must expect at least one problem", banning("b"), { invalid: [{ code: "a", errors: [] }] }],
  ["must expect at least one problem", banning("b"), { invalid: [{ code: "a", errors: 0 }] }],
  ["must expect at least one problem", banning("b"), { invalid: [{ code: "a" }] }],
  ["A valid case cannot have `errors`", banning("b"), { valid: [{ code: "a", errors: 1 }] }],
  ["`meta.defaultOptions[0]` fails the schema", withMeta({ schema: z.tuple([z.int()]), defaultOptions: ["a"] }), VALID],
  ["`meta.defaultOptions[0]` fails the schema", withMeta({ schema: [{ enum: [1] }], defaultOptions: [2] }), VALID],
  ["can match nothing: options are a list", withMeta({ schema: { type: "object" } }), VALID],
  ["can match nothing: options are a list", withMeta({ schema: z.object({}) }), VALID],
  ["can match nothing: options[0] has nothing to choose from", withMeta({ schema: [{ enum: [] }] }), VALID],
  [
    "can match nothing: options[0].a allows no value",
    withMeta({ schema: z.tuple([z.object({ a: z.never() })]) }),
    VALID,
  ],
  ['requires the key "a"', withMeta({ schema: [{ required: ["a"], additionalProperties: false }] }), VALID],
  ["`meta.schema` is empty", withMeta({ schema: {} }), VALID],
  ["changes the tree, which other rules share: `word.value`", onWord((node) => (node.value = "b")), VALID],
  ["`word.seen`", onWord((node) => (node.seen = true)), VALID],
  ["`file.items[0]`", onWord((node) => node.parent.items.reverse()), { valid: ["a 1"] }],
])("fails with: %s", (message, rule, cases) => {
  expect(() => run(rule, cases)).toThrow(message);
});

it("keeps a language's private keys from rules, but not from the language", () => {
  const config = { language: { ...lisp, privateKeys: ["from"] } };
  expect(() =>
    run(
      onWord((node) => node.from),
      VALID,
      config,
    ),
  ).toThrow("The rule reads `node.from`");
  expect(() => run(banning("a"), invalid({ column: 1 }), config)).not.toThrow();
});

it("calls the hooks around a case, even one that fails", () => {
  const calls = [];
  const valid = [{ code: "a", before: () => calls.push("before"), after: () => calls.push("after") }];
  expect(() => run(banning("a"), { valid })).toThrow();
  expect(calls).toEqual(["before", "after"]);
});

it("hands a case with `only` to the runner as such", () => {
  const itOnly = (RuleTester.itOnly = vi.fn());
  run(banning("c"), { valid: ["a", RuleTester.only("b")] });
  expect(itOnly.mock.calls.map(([name]) => name)).toEqual(["valid: b"]);
});

it("merges a case's settings over the tester's, for a language that a plugin loads on demand", async () => {
  const options = z.object({ a: z.int(), b: z.int() });
  const plugins = {
    x: { languages: { scheme: { files: ["*.scm"], options, load: async () => ({ ...lisp, options }) } } },
  };
  const seen = [];
  const rule = onWord((_, context) => seen.push(context.language, context.languageOptions, context.filename));
  const config = { plugins, language: "x/scheme", languageOptions: { a: 1, b: 1 } };
  await run(rule, { valid: [{ code: "a", languageOptions: { b: 2 } }] }, config);
  expect(seen).toEqual(["scheme", { a: 1, b: 2 }, expect.stringMatching(/file\.scm$/)]);
});
