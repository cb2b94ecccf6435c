import { expect, test } from "vitest";
import { marked, parse } from "../test-support/marked.js";
import { bare } from "./code.js";
import { replaceExpression } from "./replace-expression.js";

const OPERATORS = "?? || && | ^ & == < in << + - * / **".split(" ");

const EXPRESSIONS = [
  ...OPERATORS.map((operator) => `a ${operator} b`),
  ...["a, b", "a = b", "a => b", "yield a", "a ? b : c", "-a", "+a", "await a", "++a", "a--", "a?.b", "a()", "new A"],
  ...["{}.a", "function () {}", "class {}", "[a]", "`a`", "/a/", "1", "a", "a as T", "<T>a", "a!"],
];

const PLACES = [
  ...OPERATORS.flatMap((operator) => [`«[]»${operator} y`, `y ${operator}«[]»`]),
  ...[
    "«[]»",
    "y\n«x»",
    "«[]».y",
    "«[]»()",
    "«[]»``",
    "new«[]»()",
    "y[«x»]",
    "y(«x»)",
    "[...«x»]",
    "typeof«[]»",
    "-«x»",
  ],
  ...["«[]» ? y : z", "y ? «x» : z", "y = «x»", "return«[]»", "if («x»);", "for («x»; ; );", "for (y of«[]»);"],
  ...["class Y extends«[]» {}", "«[]»as U", "«[]»!", "<U>«x»", "y = { z: «x» }"],
];

const inFunction = (code) => `async function* f() { ${code} }`;
const fixer = { replaceText: ({ range }, text) => ({ range, text }) };

/** The tree as a text, without positions. */
function shapeOf(text) {
  const sourceCode = parse(text, "a.ts");
  const shape = (node) => `${node.type}${node.operator ?? node.name ?? ""}(${sourceCode.getChildren(node).map(shape)})`;
  return shape(sourceCode.ast);
}

function replaced(place, expression) {
  const [sourceCode, node] = marked(place, "a.ts");
  const code = bare(...marked(inFunction(`(«${expression}»)`), "a.ts"));
  const { range, text } = replaceExpression(sourceCode, fixer, node, code);
  return sourceCode.text.slice(0, range[0]) + text + sourceCode.text.slice(range[1]);
}

test.each(PLACES)("any expression put into %j is read as if it had parentheses", (place) => {
  for (const expression of EXPRESSIONS) {
    const text = replaced(inFunction(place), expression);
    const plain = place.replace("\n", ";").replace(/«.*»/, () => `(${expression})`);
    expect(shapeOf(text), text).toBe(shapeOf(inFunction(plain)));
  }
});

test.each([
  ["«x» + y", "a * b", "a * b + y"],
  ["«x» - y", "a - b", "a - b - y"],
  ["y ** «x»", "-a", "y ** -a"],
  ["(«x»).y", "a, b", "(a, b).y"],
  ["y(«x»)", "a as T", "y(a as T)"],
  ["«x» && y", "a as T", "(a as T) && y"],
  ["() => «x»", "{}.a", "() => ({}.a)"],
  ["() => «x»", "class {}", "() => class {}"],
  ["export default «x».y", "class {}", "export default (class {}).y"],
])("%j with %j becomes %j", (place, expression, expected) => {
  expect(replaced(place, expression)).toBe(expected);
});
