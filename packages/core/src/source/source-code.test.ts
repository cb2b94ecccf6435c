import { lint, lispWith, sourceCodeOf } from "../test-support/lisp.js";

const source = await sourceCodeOf("a ;1; ;2; (b ;3; c d) ;4;\r\ne(f)");
const [a, list, e, last] = source.ast.items;
const includeComments = true;
const isWord = ({ value }) => /[a-z]/.test(value);

it.each([
  ["getFirstToken", [list], "("],
  ["getFirstToken", [list, { skip: 2, includeComments }], "3"],
  ["getFirstToken", [a, 1], ""],
  ["getLastToken", [list, isWord], "d"],
  ["getTokenBefore", [list], "a"],
  ["getTokenBefore", [list, { includeComments }], "2"],
  ["getTokenAfter", [list, { filter: isWord, skip: 1 }], "f"],
  ["getTokenAfter", [last], ""],
  ["getFirstTokenBetween", [a, e, 1], "b"],
  ["getLastTokenBetween", [a, e], ")"],
  ["getFirstTokens", [list, 2], "(b"],
  ["getFirstTokens", [list, 0], ""],
  ["getLastTokens", [list, { count: 2, filter: isWord }], "cd"],
  ["getTokensBefore", [e, 2], "d)"],
  ["getTokensAfter", [list, { includeComments, count: 2 }], "4e"],
  ["getFirstTokensBetween", [a, e, 2], "(b"],
  ["getLastTokensBetween", [a, e, isWord], "bcd"],
  ["getTokens", [list], "(bcd)"],
  ["getTokens", [list, 1, 2], "a(bcd)e("],
  ["getTokens", [list, { includeComments }], "(b3cd)"],
  ["getTokensBetween", [a, e, 1], "a(bcd)e"],
  ["getTokenByRangeStart", [2, { includeComments }], "1"],
  ["getTokenByRangeStart", [2], ""],
  ["getCommentsBefore", [list], "12"],
  ["getCommentsBefore", [list.items[0]], ""],
  ["getCommentsAfter", [list], "4"],
  ["getCommentsAfter", [list.items[2]], ""],
  ["getCommentsInside", [list], "3"],
  ["getNodeByRangeIndex", [11], "b"],
])("%s (case %#)", (method, args, expected) => {
  const found = [source[method](...args) ?? []].flat();
  expect(found.map(({ value }) => value).join("")).toBe(expected);
});

it("finds each of many siblings by offset", async () => {
  const wide = await sourceCodeOf("(a) ".repeat(50));
  const expected = wide.ast.items.flatMap((item) => [item, item.items[0], item, wide.ast]);
  expect(expected.slice(0, -1).every((node, offset) => wide.getNodeByRangeIndex(offset) === node)).toBe(true);
  expect(wide.getNodeByRangeIndex(200)).toBeNull();
});

it("tells what lies between two nodes", () => {
  expect([source.commentsExistBetween(a, list), source.commentsExistBetween(e, last)]).toEqual([true, false]);
  expect([source.isSpaceBetween(list, a), source.isSpaceBetween(e, last)]).toEqual([true, false]);
});

it("derives lines and columns", () => {
  expect(source.getLoc(last)).toEqual({ start: { line: 2, column: 1 }, end: { line: 2, column: 4 } });
  expect(source.getIndexFromLoc({ line: 2, column: 0 })).toBe(e.from);
  expect([source.lines[1], source.lineEnd]).toEqual(["e(f)", "\r\n"]);
  expect(() => source.getIndexFromLoc({ line: 3, column: 0 })).toThrow(RangeError);
  expect(() => source.getLocFromIndex(99)).toThrow(RangeError);
});

it("links parents and adds nothing else", () => {
  expect(source.getAncestors(list.items[0])).toEqual([source.ast, list]);
  expect(Object.keys(a)).toEqual(["kind", "value", "items", "from", "to", "parent"]);
});

describe("scopes", () => {
  it("are found, cached and marked", async () => {
    const variable = { name: "x" };
    const outer = { upper: null, set: new Map([["x", variable]]) };
    const inner = { upper: outer, set: new Map() };
    const acquire = vi.fn(({ kind }) => ({ file: outer, list: inner })[kind]);
    const code = await sourceCodeOf("(a) b", { language: lispWith({ scopeManager: { scopes: [outer], acquire } }) });
    const [word] = code.ast.items[0].items;

    expect([code.getScope(word), code.getScope(word), code.getScope(code.ast.items[1])]).toEqual([inner, inner, outer]);
    expect(acquire.mock.calls.filter(([node]) => node === word)).toHaveLength(1);
    expect(() => code.getScope()).toThrow(/needs a node/);
    expect([code.markVariableAsUsed("x", word), code.markVariableAsUsed("y"), variable.eslintUsed]).toEqual([
      true,
      false,
      true,
    ]);
  });

  it("that are off give an error with the rule and the language", async () => {
    const create = ({ sourceCode }) => ({ word: (node) => sourceCode.getScope(node) });
    expect((await lint("a", { scoped: { create } })).messages[0].message).toMatch(
      /"scoped".*off in the language "lisp"/,
    );
  });
});
