import { banning, lint } from "../test-support/lisp.js";
import { parseLooseObject } from "./loose-json.js";

const rules = { "no-a": banning("a"), "no-b": banning("b") };

it.each([
  ["a ; polyglint-disable-line\na", ["2:1 no-a"]],
  ["; eslint-disable-next-line no-a -- because\na b", ["2:3 no-b"]],
  ["a ;polyglint-disable; a b ;polyglint-enable 'no-b'; a b", ["1:1 no-a", "1:55 no-b"]],
  [";polyglint-disable no-a, no-b; a b ;polyglint-enable; a", ["1:55 no-a"]],
  ["; polyglint no-a: off\na b", ["2:3 no-b"]],
  ["; polyglint is a linter\n; eslint-disabled\na", ["3:1 no-a"]],
  ["; eslint-disable-line other/rule\n; eslint other/rule: 2", []],
  ["; polyglint-disable-line no-c", ["1:1 no-c"]],
  ["; polyglint no-a: eror\na", ["1:1 no-a", "2:1 no-a"]],
  ["; polyglint no-a: [2, 1]", ["1:1 no-a"]],
  ["; polyglint no-a: [2", ["1:1 null"]],
  ["; polyglint __proto__: 2, constructor: 2", ["1:1 __proto__", "1:1 constructor"]],
])("%j", async (text, expected) => {
  expect((await lint(text, rules)).problems).toEqual(expected);
});

it("keeps what was suppressed, with the reason", async () => {
  const { suppressedMessages } = await lint("a ; polyglint-disable-line -- on purpose", rules);
  expect(suppressedMessages).toMatchObject([{ suppressions: [{ kind: "directive", justification: "on purpose" }] }]);
});

it("ignores directives with noInlineConfig", async () => {
  const config = { linterOptions: { noInlineConfig: true } };
  expect((await lint("a ; polyglint-disable-line", rules, { config })).problems).toEqual(["1:1 no-a"]);
});

it("loads a rule that only a comment turns on", async () => {
  const lazy = { "no-a": { load: async () => ({ default: banning("a") }) } };
  const { messages } = await lint("; polyglint no-a: warn\na", lazy, { config: { rules: { "no-a": "off" } } });
  expect(messages).toMatchObject([{ ruleId: "no-a", severity: 1 }]);
});

describe("unused directives", () => {
  it.each([
    ["x\r\n  ; polyglint-disable-next-line no-a\r\ny", "x\r\ny"],
    ["x ; polyglint-disable-line\ny", "x\ny"],
    ["x;polyglint-enable;y", "x y"],
    ["x ; eslint-disable-line", "x  "],
    ["b ; polyglint-disable-line no-a, no-b -- why", "b ; polyglint-disable-line no-b -- why"],
    ["a ; polyglint-disable-line no-a, no-b -- why", "a ; polyglint-disable-line no-a -- why"],
  ])("are fixed in %j", async (text, output) => {
    expect(await lint(text, rules)).toMatchObject({ warningCount: 1, fixableWarningCount: 1 });
    expect(await lint(text, rules, { fix: true })).toMatchObject({ output, messages: [] });
  });

  it.each([
    ["x ; polyglint-disable-line", "This `polyglint-disable-line` comment is not needed: there is nothing to hide."],
    [
      "a ; eslint-disable-line no-a, no-b",
      'This `eslint-disable-line` comment is not needed for "no-b": there is nothing to hide.',
    ],
    [
      "; polyglint-enable no-a, no-b",
      'This `polyglint-enable` comment is not needed for "no-a", "no-b": there is nothing to turn back on.',
    ],
  ])("are explained in %j", async (text, message) => {
    expect(await lint(text, rules)).toMatchObject({ messages: [{ message }] });
  });

  it("are left to ESLint, where there is no config, unless their rule is on", async () => {
    const options = { directives: { coversRulesThatAreOff: false }, config: { rules: { "no-b": "off" } } };
    const { problems } = await lint(
      ";eslint-disable-line no-b\n;eslint-disable-line no-a\n;eslint-disable",
      rules,
      options,
    );
    expect(problems).toEqual(["2:1 null"]);
  });
});

it("reads loosely written settings", () => {
  const settings = parseLooseObject(String.raw`a/b: 2 "c": [error, { d: 'e\'', f: "^\d", g: [true, null, -1.5] }],`);
  expect(Object.fromEntries(settings)).toEqual({
    "a/b": 2,
    c: ["error", { d: "e'", f: "^\\d", g: [true, null, -1.5] }],
  });
  expect(parseLooseObject("a: [1e3, 5E-1, 1e]").get("a")).toEqual([1000, 0.5, "1e"]);
  expect(() => parseLooseObject("a: 'b")).toThrow(SyntaxError);
  expect(() => parseLooseObject(`a: ${"[".repeat(100_000)}`)).toThrow(/nested/);
});
