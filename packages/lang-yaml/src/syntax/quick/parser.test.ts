import fc from "fast-check";
import { stringify } from "yaml";
import { parseFully } from "../full-parser.js";
import { parseQuickly } from "./parser.js";
import { blockTexts, treeText } from "./test-support/texts.js";

/** Gives how many of the texts the quick parser reads. */
function compare(texts) {
  const read = texts.filter((text) => parseQuickly(text));
  for (const text of read) expect(treeText(parseQuickly(text)), text).toBe(treeText(parseFully(text, false)));
  return read.length;
}

test("where it gives a tree, the full parser gives the same", () => {
  expect(compare(fc.sample(blockTexts, { seed: 1, numRuns: 10_000 }))).toBeGreaterThan(1000);
});

test("it reads most of what the library writes", () => {
  const data = fc.sample(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 }), { minKeys: 1, maxKeys: 4 }), {
    seed: 1,
    numRuns: 300,
  });
  expect(compare(data.map((value) => stringify(value, { lineWidth: 30 })))).toBeGreaterThan(250);
});
