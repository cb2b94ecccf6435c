import fc from "fast-check";
import { builtInPlugins } from "../../packages/cli/src/built-ins.js";
import { AWKWARD_NAMES, programs } from "./programs.js";

const WORDS_AND_SIGNS = /\w+|\s+|[^]/gu;
const INSERTS = [
  ..."(){}[]<>,;:.'\"`/\\*#@$&!?=- \n\t\0\u00a0\u2028é😀",
  "/* c */",
  "// c\n",
  "<!--",
  "-->",
  "${",
  "\n\n",
];

const edit = fc.tuple(
  fc.nat(),
  fc.oneof(
    fc.constantFrom(...INSERTS).map((insert) => (piece) => insert + piece),
    fc.constantFrom(...AWKWARD_NAMES).map((name) => (piece) => piece.replace(/\w+/, name)),
    fc.constantFrom(
      () => "",
      (piece) => piece + piece,
      (piece) => `(${piece})`,
      (piece) => `\n${piece}`,
    ),
  ),
);

function mutated(texts) {
  return fc.tuple(texts, fc.array(edit, { maxLength: 3 })).map(([text, edits]) => {
    const pieces = text.match(WORDS_AND_SIGNS) ?? [""];
    for (const [at, change] of edits) pieces[at % pieces.length] = change(pieces[at % pieces.length]);
    return pieces.join("");
  });
}

/** The examples in the rules' docs reach code in each rule that random text would not. */
export async function examplesOf(namespace) {
  const rules = await Promise.all(Object.values(builtInPlugins[namespace].rules).map((entry) => entry.load()));
  const examples = rules.flatMap(({ default: { meta } }) => [...meta.docs.bad, ...meta.docs.good]);
  return examples.map((example) => example.code ?? example);
}

async function textsOf(namespace, generated) {
  const examples = fc.constantFrom(...(await examplesOf(namespace)));
  return fc.oneof(generated, mutated(generated), mutated(examples));
}

/** For each file name, texts in its language: valid ones, and ones with a few slips. All line ends are LF. */
export const TEXTS = {
  "a.js": await textsOf("js", programs.js),
  "a.tsx": await textsOf("ts", programs.ts),
  "a.graphql": await textsOf("graphql", programs.graphql),
  "a.html": await textsOf("html", programs.html),
  "a.json": await textsOf("json", programs.json),
  "a.jsonc": await textsOf("json", programs.jsonc),
};

/** For a longer run, set `FUZZ_SEED`, and `FUZZ_SCALE` to multiply the number of cases. */
export function runs(count) {
  return { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: count * Number(process.env.FUZZ_SCALE ?? 1) };
}
