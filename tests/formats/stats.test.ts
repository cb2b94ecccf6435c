import { project } from "../support/project.js";

const files = {
  "polyglint.config.json": { extends: ["recommended"] },
  "a.js": "/é  b/;\n",
  "b.html": "<script>debugger;</script>",
};
const time = { total: expect.any(Number) };

it("adds no stats unless asked to", () => {
  expect(
    project(files)
      .lint()
      .results.map(({ stats }) => stats),
  ).toEqual([undefined, undefined, undefined]);
});

it("times each pass", () => {
  const [{ stats }] = project(files).lint(["a.js", "--stats", "--fix"]).results;
  const pass = { parse: time, rules: { "no-regex-spaces": time }, fix: time };
  expect(stats).toMatchObject({ fixPasses: 1, size: 9, order: 1, times: { passes: [pass, pass] } });
  expect(stats.times.passes.map(({ fix }) => fix.total > 0)).toEqual([true, false]);
  for (const { parse, rules, fix, total } of stats.times.passes) {
    const parts = [parse, fix, ...Object.values(rules)].reduce((sum, part) => sum + part.total, 0);
    expect(parts).toBeLessThanOrEqual(total);
  }
});

it("counts a region's rules for its file, and changes no verdict", () => {
  const { lint } = project(files);
  const { results, problems } = lint(["--stats"]);
  expect(results[1].stats.times.passes).toMatchObject([
    { rules: { "no-debugger": time, "html/require-img-alt": time } },
  ]);
  expect(problems).toEqual(lint().problems);
});

it("numbers the files across threads", () => {
  const { results } = project(files).lint(["--stats", "--concurrency", "2"]);
  expect(results.map(({ stats }) => stats.order).sort()).toEqual([1, 2, 3]);
});

it("keeps times out of the cache", () => {
  const { lint } = project(files);
  const statsOf = (...args) => lint(["--cache", ...args]).results[0].stats;
  expect([statsOf("--stats"), statsOf(), statsOf("--stats")].map(Boolean)).toEqual([true, false, true]);
});

it("prints the slowest rules to stderr for TIMING", () => {
  const { lint } = project(files);
  function times(TIMING) {
    const { stderr, results } = lint([], { env: { TIMING } });
    expect(results[0].stats).toBeUndefined();
    return Array.from(stderr.matchAll(/^\S+ +\| +([\d.]+) \| +[\d.]+%$/gm), ([, time]) => Number(time));
  }
  expect(["0", "1", "3"].map((value) => times(value).length)).toEqual([0, 10, 3]);
  const all = times("all");
  expect(all.length).toBeGreaterThan(40);
  expect(all).toEqual(all.toSorted((a, b) => b - a));
});
