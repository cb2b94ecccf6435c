import { lint, lispWith } from "../test-support/lisp.js";

async function matches(selector, language) {
  const seen = [];
  const create = ({ sourceCode }) => ({ [selector]: (node) => seen.push(sourceCode.getText(node)) });
  const { messages } = await lint("(a 1 (b 2) c) d", { spy: { create } }, { language });
  return messages[0]?.message ?? seen.join(",");
}

describe.each([
  ["a key", "kind"],
  ["a function", (node) => node.kind],
])("with %s as the node identifier", (_, nodeIdentifier) => {
  it.each([
    ["word", "a,b,c,d"],
    ["list:exit", "(b 2),(a 1 (b 2) c)"],
    ["number, word[value=d]", "1,2,d"],
    ["file > list > word", "a,c"],
    ["list list :atom", "b,2"],
    ["list:has(> word[value=/b/])", "(b 2)"],
    ["list:has(number[value=2])", "(a 1 (b 2) c),(b 2)"],
    ["list:not(:has(list list))", "(b 2)"],
    ["word + number", "1,2"],
    ["number ~ word", "c"],
    ["word:first-child, number:nth-last-child(1)", "a,b,2"],
    ["file > .items", "(a 1 (b 2) c),d"],
    [":function", expect.stringMatching(/"spy" failed.*no selector class ":function"/)],
    ["list >", expect.stringMatching(/"spy" failed.*"list >" is not valid/)],
  ])("%s", async (selector, expected) => {
    expect(await matches(selector, lispWith({ nodeIdentifier }))).toEqual(expected);
  });
});

it("shows the root under the name `rootNode`", async () => {
  expect(await matches("Root > word", lispWith({ rootNode: "Root" }))).toBe("d");
});

it("finds the children of a type that the visitor keys lack", async () => {
  expect(await matches("number", lispWith({ visitorKeys: { file: ["items"] } }))).toBe("1,2");
});

it("calls less specific listeners first, and the analyzer around them", async () => {
  const log = [];
  const hook = (name) => (node, emit) => node.kind === "word" && emit("onStep", name);
  const codePathAnalyzer = { enterNode: hook("enter"), leaveNode: hook("leave"), afterNode: hook("after") };
  const keys = ["word[value]", "word:exit", "file word", "word"];
  const create = () => ({
    ...Object.fromEntries(keys.map((key) => [key, () => log.push(key)])),
    onStep: (name) => log.push(name),
  });
  await lint("a", { spy: { create } }, { language: lispWith({ codePathAnalyzer }) });
  expect(log).toEqual(["enter", "word", "file word", "word[value]", "leave", "word:exit", "after"]);
});

it("makes the default analyzer only if a rule listens and it is not off", async () => {
  const codePathAnalyzer = vi.fn(() => ({ enterNode() {}, leaveNode() {} }));
  const run = (key, changes) =>
    lint(
      "a",
      { spy: { create: () => ({ [key]() {} }) } },
      { language: lispWith(changes, { analyzers: { codePathAnalyzer } }) },
    );
  await run("word", {});
  await run("onStep", { codePathAnalyzer: "off" });
  expect(codePathAnalyzer).not.toHaveBeenCalled();
  await run("onStep", {});
  expect(codePathAnalyzer).toHaveBeenCalledOnce();
});

it("walks a tree that is deeper than the call stack", async () => {
  const create = (context) => ({ word: (node) => context.report({ node, message: "Found." }) });
  const { problems } = await lint(`${"(".repeat(50_000)}a${")".repeat(50_000)}`, { deep: { create } });
  expect(problems).toEqual(["1:50001 deep"]);
});

it("names the rule that throws, and where", async () => {
  const { messages } = await lint("a\n 1", { faulty: { create: () => ({ number: (node) => node.no.such }) } });
  expect(messages).toMatchObject([{ crashed: true, line: 2, column: 2, message: expect.stringMatching(/"faulty"/) }]);
});
