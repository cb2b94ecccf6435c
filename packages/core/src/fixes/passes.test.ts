import { banning, lint } from "../test-support/lisp.js";

const fix = true;

it("defers an overlapping fix to the next pass", async () => {
  const unwrap = {
    create: (context) => ({
      list: (node) =>
        context.report({
          node,
          message: "Unwrap.",
          fix: (fixer) =>
            [context.sourceCode.getLastToken(node), context.sourceCode.getFirstToken(node)].map((token) =>
              fixer.remove(token),
            ),
        }),
    }),
  };
  expect((await lint("((a))", { unwrap, rename: banning("a", "b") }, { fix })).output).toBe("b");
  expect(await lint(`${"(".repeat(12)}x${")".repeat(12)}`, { unwrap }, { fix })).toMatchObject({
    output: "((x))",
    errorCount: 2,
  });
});

it("keeps the byte-order mark, and does not count it", async () => {
  const rules = { rename: banning("a", "b") };
  expect((await lint("\uFEFFa", rules)).problems).toEqual(["1:1 rename"]);
  expect((await lint("\uFEFFa", rules, { fix })).output).toBe("\uFEFFb");
});

it("goes on without a rule whose fix breaks the text", async () => {
  const result = await lint("a c", { breaks: banning("a", "("), mends: banning("c", "d") }, { fix });
  expect(result).toMatchObject({ output: "a d", problems: ["1:1 breaks"] });
  expect(result.notices).toEqual([expect.stringMatching(/fixes of "breaks" were not applied/)]);
});

it("names fixes that undo each other", async () => {
  const result = await lint("a", { there: banning("a", "b"), back: banning("b", "a") }, { fix });
  expect(result.output).toBeUndefined();
  expect(result.notices).toEqual([expect.stringMatching(/"there" and "back" undo each other/)]);
});

it("makes a disabled fix a suggestion, until a later block turns it on", async () => {
  const rules = { rename: banning("a", "b") };
  const off = { disableAutofixes: { rename: true, unknown: true } };
  const result = await lint("a", rules, { fix, config: off });
  expect(result).toMatchObject({ fixableErrorCount: 0, messages: [{ suggestions: [{ fix: { text: "b" } }] }] });
  expect((await lint("a", rules, { fix, config: [off, { disableAutofixes: { rename: false } }] })).output).toBe("b");
});
