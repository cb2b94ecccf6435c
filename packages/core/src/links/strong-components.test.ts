import { strongComponents } from "./strong-components.js";

it("gives each group after those that it reaches", () => {
  const graph = { a: "bd", b: "c", c: "be", d: "ea", e: "", f: "fe" };
  expect(strongComponents("af", (node) => graph[node]).map((group) => group.join(""))).toEqual(["e", "bc", "ad", "f"]);
});

it("follows a chain that is longer than the call stack", () => {
  expect(strongComponents([0], (node) => [(node + 1) % 50_000])).toHaveLength(1);
});
