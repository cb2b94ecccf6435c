import { buildCodePaths } from "../index.js";
import { lisp } from "../test-support/lisp.js";
import { checkLanguage } from "./index.js";

const SAMPLE = "(a (b 1)) ;c; ;d; e";
const keys = (changes) => (parsed) => (parsed.visitorKeys = { ...parsed.visitorKeys, ...changes });

it("accepts a sound language", () => {
  expect(() => checkLanguage(lisp, ["", SAMPLE])).not.toThrow();
});

it("needs samples that parse", () => {
  expect(() => checkLanguage(lisp, [])).toThrow("at least one sample");
  expect(() => checkLanguage(lisp, ["a", "(a"])).toThrow('Sample 2, "(a":\n  Parsing error: Not closed. (1:1)');
});

it.each([
  ['The visitor keys of list miss "items", which holds a word', keys({ list: [] })],
  ["`visitorKeys` lacks the type odd", ({ ast }) => (ast.items[1].kind = "odd")],
  ["file.items is a visitor key, but holds an object that has no type", ({ ast }) => ast.items.push({})],
  ["list.items holds a node that is in the tree already", ({ ast }) => ast.items[0].items.push(ast)],
  ["The range of a word is [null,19], not two offsets", ({ ast }) => delete ast.items[1].from],
  ["The range of a word ends before it starts", ({ ast }) => (ast.items[1].to = 0)],
  ["outside the text of length 19", ({ ast }) => ast.to++],
  ["The list at 1:4 is outside its parent, the list at 1:1", ({ ast }) => (ast.items[0].to = 5)],
  ["The list at 1:1 is out of order", ({ ast }) => ast.items.reverse()],
  [
    'in the text, "items" comes before "last"',
    (parsed) => [keys({ file: ["last", "items"] })(parsed), (parsed.ast.last = parsed.ast.items.pop())],
  ],
  ["The token at 1:9 is unsorted", ({ tokens }) => tokens().reverse()],
  ["The token at 1:2 overlaps the one at 1:1", ({ tokens }) => tokens()[0].range[1]++],
  ["The comment at 1:11 is unsorted", ({ comments }) => comments.reverse()],
  ["The comment at 1:15 overlaps", ({ comments }) => (comments[0].range[1] += 2)],
  ["A token and a comment overlap at 1:11", ({ tokens }) => (tokens().at(-2).range[1] += 2)],
  ["The `value` of the comment at 1:11", ({ comments }) => (comments[0].value = "x")],
  ["The root has no type", (parsed) => delete parsed.nodeIdentifier],
  ["The root is a Program, which `visitorKeys` lacks", (parsed) => (parsed.rootNode = "Program")],
  ['The root is wrong: `rootNode` is "list"', (parsed) => (parsed.rootNode = "list")],
  ["The root is wrong or too short", (parsed) => (parsed.ast = parsed.ast.items[0])],
  ["`ast` is a file that has a parent", ({ ast }) => (ast.parent = {})],
  ["No code path is open", (parsed) => (parsed.codePathAnalyzer = buildCodePaths((_, flow) => flow.return()))],
])("finds: %s", (message, spoil) => {
  const parse = (text) => {
    const parsed = lisp.parse(text);
    spoil(parsed);
    return parsed;
  };
  expect(() => checkLanguage({ ...lisp, parse }, [SAMPLE])).toThrow(message);
});
