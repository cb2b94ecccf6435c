import fc from "fast-check";
import { minimatch } from "minimatch";
import { escapeGlob, globMatcher } from "./glob.js";

it.each([
  ["app/(shop)/**", ["app/(shop)/a.js"], ["app/shop/a.js"]],
  ["[!_]*.js", ["a.js", "!.js"], ["_a.js"]],
  ["./src/*", ["src/.a"], ["src/a/b"]],
  ["#a/*", ["#a/b"], ["a/b"]],
  ["*.(js|ts)", ["a.js", "a.ts"], ["a.jsx"]],
  ["*.(j|t)s(x)?", ["a.js", "a.tsx"], ["a.tsxx"]],
  ["(src|lib/(a|b))/**", ["src/x", "lib/b/x"], ["lib/x"]],
  ["*.@(js|ts)?(x)", ["a.tsx", "a.js"], ["a.x"]],
  ["app/[id]/*.js", ["app/[id]/a.js", "app/i/a.js"], ["app/id/a.js"]],
  ["pages/[...slug].js", ["pages/[...slug].js"], ["pages/slug.js"]],
  ["**.js", ["a.js", "a/b.js"], ["a.ts"]],
  ["caf\u00e9/*", ["cafe\u0301/a"], ["cafe/a"]],
  ["cafe\u0301/*", ["caf\u00e9/a"], ["cafe/a"]],
])("%s matches %j and not %j", (pattern, yes, no) => {
  expect([...yes, ...no].filter(globMatcher(pattern))).toEqual(yes);
});

const joined = (parts, most) =>
  fc
    .array(
      fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 }).map((list) => list.join("")),
      { minLength: 1, maxLength: most },
    )
    .map((names) => names.join("/"));
const paths = joined(["a", "b", "_", ".x", "(a)"], 3);

it("agrees with minimatch", () => {
  const patterns = joined(
    ["a", "b", "*", "?", "[!_]", "[a-b]", "{a,b}", "{a/b,_}", "(a)x", "@(a|b)", "!(a)", "**"],
    3,
  ).filter((pattern) => !pattern.startsWith("!"));
  const property = fc.property(patterns, fc.array(paths, { minLength: 20, maxLength: 20 }), (pattern, files) => {
    expect(files.filter(globMatcher(pattern))).toEqual(files.filter((file) => minimatch(file, pattern, { dot: true })));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it("agrees with minimatch on simple globs, which take a short cut", () => {
  const patterns = joined(["a", "B", ".", "*", "**", "**", "{a,b}", "{*a,.x}"], 4).filter(
    (pattern) => !/^(?:\.\/|\*\*\.[^/]*$)/.test(pattern),
  );
  const files = fc.array(fc.oneof(joined(["a", "b", "B", ".x"], 4), joined(["a", ".", ""], 3)), {
    minLength: 30,
    maxLength: 30,
  });
  const property = fc.property(patterns, files, fc.boolean(), (pattern, names, ignoresCase) => {
    const expected = names.filter((name) => minimatch(name, pattern, { dot: true, nocase: ignoresCase }));
    expect(names.filter(globMatcher(pattern, { ignoresCase }))).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

it("escapes a path so that it matches itself alone", () => {
  const names = joined(["a", "*", "?", "[a]", "{a,b}", "(a|b)", "(a)", "+", "@", "!"], 2);
  const property = fc.property(names, names, (name, other) => {
    expect([name, other].map(globMatcher(escapeGlob(name)))).toEqual([true, name === other]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
