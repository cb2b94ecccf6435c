import { expect, test } from "vitest";
import { RuleTester } from "@polyglint/core/testing";
import { js } from "./index.js";
import { jsPlugin, tsPlugin } from "./plugin.js";

test.each([
  ["Line", "eslint-disable", false],
  ["Line", "eslint", false],
  ["Line", "eslint-disable-line", true],
  ["Line", "eslint-disable-next-line", true],
  ["Line", "polyglint-disable", true],
  ["Block", "eslint-disable", true],
])("a %s comment may hold %s: %s", (type, label, expected) => {
  expect(js.allowsDirective({ type }, label)).toBe(expected);
});

test.each([
  ["FunctionDeclaration", ["function", "statement", "declaration"]],
  ["ArrowFunctionExpression", ["function", "pattern", "expression"]],
  ["TemplateLiteral", ["pattern", "expression"]],
  ["ObjectPattern", ["pattern"]],
  ["IfStatement", ["statement"]],
  ["Property", []],
])("%s is in the selector classes %j", (type, expected) => {
  expect(Object.keys(js.selectorClasses).filter((name) => js.selectorClasses[name](type))).toEqual(expected);
});

test.each([
  ["Block", " global a, b:typo ", expect.stringMatching(/"b" .* "typo"/)],
  ["Block", " global a:writable, b -- why:not ", undefined],
  ["Line", " global b:typo ", undefined],
])("the mistake in the %s comment %j", (type, value, expected) => {
  expect(js.directiveMistake({ type, value })).toEqual(expected);
});

test("the plugin loads the language that it describes", async () => {
  const { load, files, options } = jsPlugin.languages.js;
  expect(await load()).toMatchObject({ files, options });
});

test("js/environments knows the browser, Node and test runners", () => {
  const { globals } = jsPlugin.configs.environments.languageOptions;
  expect(Object.keys(globals)).toEqual(expect.arrayContaining(["window", "process", "describe", "vi", "QUnit"]));
});

test("TypeScript's recommended rules are for TypeScript files", () => {
  expect(tsPlugin.configs.recommended.files).toEqual(["**/*.{ts,mts,cts,tsx}"]);
});

new RuleTester({ language: js }).run(
  "written-for-eslint",
  {
    create: (context) => ({
      DebuggerStatement(node) {
        const { tokens, comments } = context.getSourceCode().ast;
        context.report({ loc: node.loc.end, message: `${tokens[0].loc.start.line} ${comments[0].loc.start.line}` });
      },
    }),
  },
  { valid: ["a;"], invalid: [{ code: "// a\ndebugger;", errors: [{ message: "2 1", line: 2, column: 10 }] }] },
);
