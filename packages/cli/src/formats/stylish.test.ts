import { stripVTControlCharacters } from "node:util";
import { stylish } from "./stylish.js";
import { widthOf } from "./width.js";

const messages = [
  { line: 1, column: 1, severity: 2, ruleId: "no-var", message: "Use `let`." },
  {
    line: 12,
    column: 3,
    severity: 1,
    ruleId: "graphql/fields-on-correct-type",
    message: "The type has no such field, and none that is spelled like it.",
  },
  { line: 13, column: 1, severity: 1, ruleId: null, fatal: true, message: `Unexpected ${"語".repeat(40)}` },
];
const format = (context, chosen = messages) =>
  stylish([{ filePath: "a.js", messages: chosen }], { cwd: "/", color: false, ...context });
const problemLines = (output) => output.split("\n").slice(2, -3);

it("has a line for each problem where there is no terminal, or one that is wide enough", async () => {
  const output = await format({}, messages.slice(0, 2));
  expect(problemLines(output)).toEqual([
    "  1:1   error    Use `let`.                                                     no-var",
    "  12:3  warning  The type has no such field, and none that is spelled like it.  graphql/fields-on-correct-type",
  ]);
  expect(await format({ columns: 110 }, messages.slice(0, 2))).toBe(output);
});

it("wraps messages beside the column of rules, and gives that up where room is short", async () => {
  expect(problemLines(await format({ columns: 90 }, messages.slice(0, 2)))).toEqual([
    "  1:1   error    Use `let`.                                 no-var",
    "  12:3  warning  The type has no such field, and none that  graphql/fields-on-correct-type",
    "                 is spelled like it.",
  ]);
  expect(problemLines(await format({ columns: 60 }, messages.slice(0, 2)))).toEqual([
    "  1:1   error    Use `let`.  no-var",
    "  12:3  warning  The type has no such field, and none that",
    "                 is spelled like it.",
    "                 graphql/fields-on-correct-type",
  ]);
});

it("fits every width, loses no text and splits no rule's name", async () => {
  const letters = (output) => [...output.replace(/\s/g, "")].sort().join("");
  const whole = letters(await format({}));
  for (let columns = 30; columns <= 140; columns++) {
    const output = stripVTControlCharacters(await format({ columns, color: true }));
    expect(Math.max(...problemLines(output).map(widthOf))).toBeLessThanOrEqual(columns);
    expect(output).toContain("graphql/fields-on-correct-type");
    expect(letters(output)).toBe(whole);
  }
});
