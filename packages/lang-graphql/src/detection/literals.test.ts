import { objectLiteralsIn } from "./literals.js";

test("what only running the code would give is null", () => {
  const text =
    'const a = "x"; export default define({ a, b: a + 1, c: `${a}`, d: [f(1, 2), "y" as T], /* e: */ "f": `z` });';
  expect(objectLiteralsIn(text)).toEqual([{ a: "x", b: null, c: null, d: [null, "y"], f: "z" }]);
});

test("a text that is cut short or nests without end is still read", () => {
  const text = 'const a = "x"; export default { a, b: [{ "c": (d; const e) }], f() { return g }, h: "i" }';
  for (let end = text.indexOf(","); end <= text.length; end++) {
    expect(objectLiteralsIn(text.slice(0, end))[0].a).toBe("x");
  }
  expect(objectLiteralsIn("{a:[".repeat(50_000))).toHaveLength(1);
});
