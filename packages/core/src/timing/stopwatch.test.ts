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
  stopwatch.pass(() => stopwatch.createRule(rule, { id: "slow" }).node());
  now += 4000;
  stopwatch.pass(() => (now += 5));
  expect(stopwatch.stats("", 1).times.passes).toEqual([
    { parse: { total: 20 }, rules: { slow: { total: 301 } }, fix: { total: 4000 }, total: 4321 },
    { parse: { total: 0 }, rules: {}, fix: { total: 0 }, total: 5 },
  ]);
});
