import { Stopwatch } from "./stopwatch.js";

it("puts parsing that a rule sets off on the parser's account", () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const stopwatch = new Stopwatch();
  const rule = {
    create() {
      now += 1;
      return { node: () => stopwatch.parse(() => (now += 20)) && (now += 300) };
    },
  };
  function* check(work) {
    yield Promise.resolve();
    return work();
  }
  // Waiting for code counts for nothing.
  function pass(work) {
    const steps = stopwatch.pass(check(work));
    while (!steps.next().done) now += 50_000;
  }
  pass(() => stopwatch.createRule(rule, { id: "slow" }).node());
  now += 4000;
  pass(() => (now += 5));
  expect(stopwatch.stats("", 1).times.passes).toEqual([
    { parse: { total: 20 }, rules: { slow: { total: 301 } }, fix: { total: 4000 }, total: 4321 },
    { parse: { total: 0 }, rules: {}, fix: { total: 0 }, total: 5 },
  ]);
});
