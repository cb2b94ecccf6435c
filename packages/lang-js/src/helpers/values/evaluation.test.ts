import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { marked, parse } from "../test-support/marked.js";
import { ANY, BOOLEAN, FALSY, Kind, NULLISH, NUMERIC, STRING, TRUTHY } from "./abstract-value.js";
import { abstractValueOf } from "./evaluation.js";

test.each([
  ["«p && 0»", { kinds: FALSY, isFixedAsBoolean: true, isFixed: false }],
  ["«p ?? 'x'»", { kinds: ANY & ~NULLISH, isFixedAsBoolean: false }],
  ["«p ||= []»", { kinds: TRUTHY, isNew: false }],
  ["«p ? [] : /x/»", { kinds: Kind.otherObject, isNew: true, isFixed: false }],
  ["«![p]»", { kinds: Kind.false, isFixed: true }],
  ["«1 < 2 && [p]»", { isFixedAsBoolean: true, isFixed: false }],
  ["«p + 1»", { kinds: NUMERIC | STRING, isFixed: false }],
  ["«typeof p»", { kinds: Kind.filledString, isFixedAsNumber: true, isFixed: false }],
  ["«Boolean(...p)»", { kinds: BOOLEAN, isFixed: false }],
  ["«new Map()»", { isNew: true }],
  ["«new Object(p)»", { isNew: false }],
  ["(Map) => «new Map()»", { isNew: false }],
  ["(undefined) => «undefined»", { kinds: ANY }],
  ["«false as boolean»", { kinds: ANY }],
])("%s has %j", (code, facts) => {
  expect(abstractValueOf(...marked(code, "a.ts"))).toMatchObject(facts);
});

function evaluate(code) {
  const sourceCode = parse(`(${code});`);
  return abstractValueOf(sourceCode, sourceCode.ast.body[0].expression);
}

test("follows a long chain", () => {
  expect(evaluate(`${"p || ".repeat(900)}1`).kinds).toBe(TRUTHY);
});

function kindAtRunTime(value) {
  if (value == null) return value === null ? Kind.null : Kind.undefined;
  const kinds = { boolean: BOOLEAN, number: NUMERIC, string: STRING }[typeof value] ?? Kind.otherObject;
  return kinds & (value ? TRUTHY : FALSY);
}

test("claims nothing that running the expression refutes", () => {
  const { expression } = fc.letrec((tie) => {
    const operand = tie("expression").map((code) => `(${code})`);
    const binary = fc.constantFrom("&&", "||", "??", "+", "-", "<", "==", ",");
    const prefix = fc.constantFrom("!", "-", "typeof", "void", "Boolean", "String", "q =", "q ||=", "q &&=", "q +=");
    return {
      expression: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("p", "q", "0", "1", "''", "'x'", "null", "undefined", "true", "[]", "{}", "`${p}`", "`x${p}`"),
        fc.tuple(operand, binary, operand).map((parts) => parts.join(" ")),
        fc.tuple(prefix, operand).map((parts) => parts.join(" ")),
        fc.tuple(operand, operand).map(([a, b]) => `p ? ${a} : ${b}`),
        fc.array(operand, { maxLength: 2 }).map((items) => `[${items}]`),
      ),
    };
  });
  const inputs = [undefined, null, false, true, 0, 2, "", "1", []];
  const compile = runInNewContext("Function");
  const isSound = (code) => {
    const run = compile("p", "q", `return (${code});`);
    const results = inputs.flatMap((p) => inputs.map((q) => run(p, q)));
    const varies = (convert) => new Set(results.map(convert)).size > 1;
    const value = evaluate(code);
    expect(results.filter((result) => !(kindAtRunTime(result) & value.kinds))).toEqual([]);
    expect(value.isFixed && varies(String)).toBe(false);
    expect(value.isFixedAsBoolean && varies(Boolean)).toBe(false);
    expect(value.isFixedAsNumber && varies(Number)).toBe(false);
    expect(value.isNew && results.some((result) => inputs.includes(result))).toBe(false);
  };
  fc.assert(fc.property(expression, isSound), { seed: 1, numRuns: 1000 });
});
