import { expect, test } from "vitest";
import * as z from "zod/mini";
import { jsOptions } from "./options.js";

test.each([
  [3, 3],
  [5, 5],
  [6, 2015],
  [13, 2022],
  [2018, 2018],
  ["latest", 2026],
  [undefined, 2026],
])("ecmaVersion %s is %s", (ecmaVersion, expected) => {
  expect(z.parse(jsOptions, { ecmaVersion }).ecmaVersion).toBe(expected);
});

test.each([
  { ecmaVersion: 4 },
  { ecmaVersion: "2020" },
  { globals: { a: "yes" } },
  { parser: "acorn" },
  { parser: {} },
])("rejects %j", (options) => {
  expect(z.safeParse(jsOptions, options).success).toBe(false);
});

test("keeps a parser object and unknown parser options", () => {
  const parser = { parse() {} };
  const options = z.parse(jsOptions, { parser, parserOptions: { projectService: true } });
  expect(options.parser).toBe(parser);
  expect(options.parserOptions).toEqual({ projectService: true });
});
