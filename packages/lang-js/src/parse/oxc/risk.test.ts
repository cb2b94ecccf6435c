import { expect, test } from "vitest";
import { surveyText } from "../depth/index.js";
import { parseText } from "../test-support/parse-text.js";
import { riskOf } from "./risk.js";
import { passesTrial } from "./trial.js";

const many = (count, item, glue = "\n") => Array.from({ length: count }, (_, index) => item(index)).join(glue);
const risk = (text) => riskOf(text, surveyText(text, { jsx: true, typescript: false }));

const IMPORTS = many(5000, (n) => `import a${n} from "./${n}";`);
const BUNDLE = many(3000, (n) => `var a${n}=b(c);`, "");

test.each([
  ["none", "a long module", many(60, (n) => `import a${n} from "./${n}";`) + many(5000, (n) => `f(a${n}, [1, 2]);`)],
  ["none", "an inline image", `export const image = "${"x".repeat(500_000)}";`],
  ["none", "many dynamic imports", many(5000, (n) => `import("./${n}");`)],
  ["high", "many imports", IMPORTS],
  ["high", "endless flags", `/a/${"z".repeat(50_000)}`],
  [
    "doubtful",
    "imports and many names",
    `${'import "a";\n'.repeat(1000)}import {${many(30_000, (n) => `a${n},`)}} from "b"`,
  ],
  ["doubtful", "a bundle on one line", BUNDLE],
  ["doubtful", "a string of escapes", `"${"\\x".repeat(20_000)}"`],
  ["doubtful", "very many tokens", "let a;\n".repeat(60_000)],
  [
    "doubtful",
    "much code in what may be parameters",
    `${"(a=".repeat(300)}[${"1,\n".repeat(20_000)}]${")".repeat(300)}`,
  ],
])("sees the risk %s in %s", (expected, _name, text) => expect(risk(text)).toBe(expected));

test.each([true, false])("a trial passes a sound text and fails one full of errors (raw transfer: %s)", (raw) => {
  expect(passesTrial("let é = 1;", { showSemanticErrors: true }, raw, 50_000)).toBe(true);
  expect(passesTrial("break;".repeat(1500), { showSemanticErrors: true }, raw, 50_000)).toBe(false);
});

test("parses a file with thousands of imports", () => {
  expect(parseText(IMPORTS, "a.js", { parser: "oxc" }).ast.body).toHaveLength(5000);
});

test.each([
  ["a long string", `export const a = "${"x".repeat(30_000)}";\n§break;`],
  ["a bundle", `${BUNDLE}let b;let §b`],
  ["a line with 100,000 errors", `let a;let §a;${"let a;".repeat(100_000)}`],
])("finds the first early error beside %s", (_name, marked) => {
  expect(() => parseText(marked.replace("§", ""), "a.mjs", { parser: "oxc" })).toThrow(
    expect.objectContaining({ offset: marked.indexOf("§") }),
  );
});

test("a trial that runs out of time fails", () => {
  expect(passesTrial("let a;", {}, false, 1)).toBe(false);
});
