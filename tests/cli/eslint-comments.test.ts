import { project } from "../support/project.js";

/** What an ESLint rule gives as JSON for each text. `listeners` has `sourceCode` and `tell` in scope. */
function told(listeners, texts) {
  const config = `
    const create = ({ sourceCode, report }) => {
      const tell = (node, value) => report({ node, message: JSON.stringify(value) });
      return { ${listeners} };
    };
    export default [{ plugins: { p: { rules: { r: { create } } } }, rules: { "p/r": 2 } }];`;
  const files = Object.fromEntries(texts.map((text, index) => [`src/${100 + index}.js`, text]));
  const { stdout } = project({ "eslint.config.mjs": config, ...files }).run([
    "src",
    "-f",
    "json",
    "--no-inline-config",
  ]);
  const valuesOf = ({ messages }) => messages.map(({ message }) => JSON.parse(message));
  return Object.fromEntries(JSON.parse(stdout).map((result, index) => [texts[index], valuesOf(result)]));
}

it("getJSDocComment finds the comment of a function or a class", () => {
  const cases = {
    "/**a*/\nfunction f() {}": ["*a"],
    "/**a*/\n\nfunction f() {}": [null],
    "/**a*/ // b\nfunction f() {}": [null],
    "/**/ function f() {} /*a*/ class B {}": [null, null],
    "/**a*/ export /**b*/ class A { /**c*/ m() {} n() {} /**d*/ p = () => {} }": ["*a", "*c", null, "*d"],
    "/**a*/ export default () => () => {}": ["*a", null],
    "/**a*/ export const f = () => {}, /**b*/ g = () => {};": ["*a", "*b"],
    "/**a*/ x.y = z ? class {} : w || function () {}.bind(x);": ["*a", "*a"],
    "/**a*/ x = { /**b*/ m() {}, n: () => {} };": ["*b", null],
    "/**a*/ x = f(() => {}, /**b*/ () => {});": [null, "*b"],
    "/**a*/ (function () {})();": [null],
    "/**a*/ function f(g = () => {}) { /**b*/ return () => {}; }": ["*a", null, "*b"],
    // ESLint gives these the comment of the class and of the `if`.
    "/**a*/ class A { p = () => {} }": ["*a", null],
    "/**a*/ if (x) { y = () => {}; }": [null],
  };
  const listener = `":function, ClassDeclaration, ClassExpression": (node) => tell(node, sourceCode.getJSDocComment(node)?.value ?? null)`;
  expect(told(listener, Object.keys(cases))).toEqual(cases);
});

it("getInlineConfigNodes and getDisableDirectives read ESLint's comments", () => {
  const cases = {
    "/* eslint */ /* global a */ /* globals b */ /* exported c */ /* eslint-env node */": [5],
    "// global a\n// eslint-disable\n/* eslint-other */ /** eslint-disable */ /* global:a */ /* polyglint-disable */": [
      0,
    ],
    "/* eslint-disable a, b -- why -- more */": [1, ["disable", "a, b", "why -- more"]],
    "/*\neslint-enable\ta--b --c*/": [1, ["enable", "a--b --c", ""]],
    "// eslint-disable-line ---- why": [1, ["disable-line", "", "why"]],
    "// eslint-disable-next-line a --": [1, ["disable-next-line", "a --", ""]],
    "/* eslint-disable-next-line a,\nb\n--\nc */": [1, ["disable-next-line", "a,\nb", "c"]],
    "/* eslint-disable-line a,\nb */": [1],
  };
  const listener = `Program(node) {
    tell(node, sourceCode.getInlineConfigNodes().length);
    for (const { type, value, justification } of sourceCode.getDisableDirectives().directives) tell(node, [type, value, justification]);
  }`;
  expect(told(listener, Object.keys(cases))).toEqual(cases);
});
