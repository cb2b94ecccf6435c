import { banning, lint } from "../test-support/lisp.js";

it.each([
  ['x\n "y\n a"', ["3:2 no-a"]],
  [String.raw`"\y \"z a\""`, ["1:9 no-a"]],
  ['"{x} a"', ["1:6 no-a"]],
  ['"("', ["1:2 null"]],
  ['"{x} ("', []],
  ['; polyglint-disable-next-line no-a\n"a"', []],
  ['; polyglint no-a: off\n"a"', []],
  ['"a ;polyglint-disable; a" a', ["1:2 no-a", "1:27 no-a"]],
])("reports %j at the host's positions", async (text, expected) => {
  expect((await lint(text, { "no-a": banning("a") })).problems).toEqual(expected);
});

it("drops a problem that touches an interpolation, of an outer region too", async () => {
  expect((await lint(String.raw`"a{x} \"a{y}\" ab"`, { "no-a": banning("a.*") })).problems).toEqual(["1:16 no-a"]);
});

it("escapes a fix for each host", async () => {
  const { output } = await lint(String.raw`a "\a \"a\""`, { rename: banning("a", '"b"') }, { fix: true });
  expect(output).toBe(String.raw`"b" "\"b\" \"\\\"b\\\"\""`);
});

it("configures a region by its virtual path as well", async () => {
  const config = { files: ["*.lisp/1.lisp"], rules: { "no-a": "off" } };
  expect((await lint('"a" "a" a', { "no-a": banning("a") }, { config })).problems).toEqual(["1:2 no-a", "1:9 no-a"]);
});
