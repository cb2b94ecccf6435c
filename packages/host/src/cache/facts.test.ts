import { factChecker, holdsAll } from "./facts.js";

const LENGTH = 50_000;
const facts = new Map([["code 0", { kind: "all", of: ["read 0"] }]]);
for (let n = 0; n < LENGTH; n++) {
  facts.set(`read ${n}`, { kind: "all", of: [] });
  if (n > 0) facts.set(`code ${n}`, { kind: "all", of: [`code ${n - 1}`, `read ${n}`] });
}

it("checks a chain of facts that is longer than the call stack", () => {
  const last = `code ${LENGTH - 1}`;
  expect(factChecker(facts, { cwd: "/" })(last)).toBe(true);
  expect(factChecker(new Map(facts).set("read 7", { kind: "unknown" }), { cwd: "/" })(last)).toBe(false);
});

it("finds from which link on a chain has the wanted facts", () => {
  const holds = holdsAll(["read 0", "read 2"], facts);
  expect([`code ${LENGTH - 1}`, "code 2", "code 1", "gone"].map(holds)).toEqual([true, true, false, false]);
});
