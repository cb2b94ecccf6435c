import fc from "fast-check";
import { bothAnalyses } from "../../packages/lang-js/src/test-support/scope-agreement.js";
import { sourceOf } from "../../packages/lang-js/src/test-support/source-of.js";
import { grammar } from "./programs.js";
import { runs } from "./texts.js";

/** There are few names, so that they often hide each other. */
// prettier-ignore
const JAVASCRIPT = {
  name: ["a", "b", "c", "A", "B", "__proto__"],
  binding: ["§name§", "§name§", "[§element§, , §element§]", "[...§binding§]", "{ §name§ = §value§, ...§name§ }", "{ [§value§]: §element§, §name§ }"],
  element: ["§binding§", "§binding§ = §value§"],
  target: ["§name§", "§name§.b", "§name§[§value§]", "[§target§ = §value§, ...§target§]", "{ [§value§]: §target§, §name§ = §value§ }"],
  parameters: ["", "§element§", "§element§, ...§name§", "arguments"],
  function: ["() {}", "(§parameters§) { §statement§ }", "(§name§ = §value§) { var §name§; §statement§ }", "() { 'use strict'; §statement§ }", "(a = arguments) { var arguments; }"],
  member: ["", "§name§§function§", "static [§value§] = §value§;", "#p = §value§;", "accessor §name§ = §value§;", "static { §statement§ }", "§member§ §member§"],
  tag: ["a", "A", "a.b", "A.b.c", "this", "this.A", "a:b", "A:B", "_a", "a-b", "A-b"],
  value: [
    "§name§", "arguments", "§name§(§value§, ...§value§)", "new §name§(§value§)", "§name§?.[§value§]", "(§value§ ? §value§ : §value§ + 1)",
    "(§target§ = §value§)", "(§name§ ||= §value§)", "§name§++", "--§name§.a", "({ §name§, [§value§]: §value§, m§function§ })", "§name§`${§value§}`",
    "((§parameters§) => §value§)", "(function §name§§function§)", "(function §function§)", "(class §name§ extends (§value§) { §member§ })",
    "(class { §member§ })", "(<§tag§ b={§value§} c:d {...§name§} />)", "(<A.b>{§value§}<>a</></A.b>)", "import(§value§, §value§)", "eval(§value§)",
  ],
  kind: ["var", "let", "const"],
  statement: [
    "§value§;", "§kind§ §binding§ = §value§;", "var §name§, §name§;", "{ §statement§ §statement§ }", "function §name§§function§",
    "class §name§ { §member§ }", "for (§kind§ §binding§ = §value§; §value§; §value§) { §statement§ }", "for (§kind§ §binding§ of §value§) §value§;",
    "for (§target§ in §value§) { §statement§ }", "switch (§value§) { case §value§: §statement§ default: §statement§ }",
    "try { §statement§ } catch (§binding§) { §statement§ }", "try {} catch { §statement§ } finally { §statement§ }",
    "a: do { §statement§ break a; } while (§value§);", "if (§value§) { §statement§ } else throw §value§;", "{ using §name§ = §value§; }",
  ],
  first: [
    "", "", "", "'use strict';", "import §name§, { x as §name§ } from 'm';", "import * as §name§ from 'm';", "export default §value§;",
    "var c; export { c as d };", "export { §name§ } from 'm';", "export default function §function§", "export default class { §member§ }", "export let §binding§ = 1;",
  ],
  program: ["§first§ §statement§ §statement§"],
};

// prettier-ignore
const MORE_IN_TYPESCRIPT = {
  generics: ["", "<§name§,>", "<§name§ extends §type§, §name§ = §type§>"],
  signature: ["()", "§generics§(§name§?: §type§, ...§name§: §type§)", "(this: §type§, { §name§, a: [§name§] }: §type§)", "(§element§)", "({ [§name§]: §name§ })"],
  typeMember: ["§name§: §type§", "[§name§]?: §type§", "[§name§]§signature§: §type§", "§signature§: §type§", "new §signature§", "[§name§: string]: §type§", "get a(): §type§"],
  type: [
    "§name§", "string", "this", "§name§.B<§type§>", "typeof §name§", "typeof §name§.b<§type§>", "typeof this.a", "import('m').A<§type§>", "typeof import('m')",
    "(§type§ | §type§[§type§])", "[a?: §type§, ...b: §type§[]]", "(keyof §type§)", "`${§type§}`", "{ §typeMember§ }", "(§signature§ => §type§)",
    "((a) => §name§ is §type§)", "{ [§name§ in §type§ as §type§]: §type§ }", "(§type§ extends §inferring§ ? §type§ : §type§)",
  ],
  inferring: ["infer §name§", "§type§", "[infer §name§ extends §type§]", "((a: §inferring§) => §inferring§)", "{ [a in b]: §inferring§ }", "(a extends b ? §inferring§ : §inferring§)"],
  function: ["§generics§(§binding§: §type§ = §value§, ...§name§: §type§): §type§ { §statement§ }", "(this: §type§): asserts §name§ {}"],
  member: ["§name§: §type§ = §value§;", "constructor(private §name§: §type§ = §value§) {}", "[§name§]§signature§: §type§;", "[a: string]: §type§;", "declare a: §type§;"],
  value: ["(§value§ as §type§)", "(§value§ satisfies §type§)", "§name§!", "§name§<§type§>(§value§)", "(§name§<§type§>)", "(1 as const)", "(<A<§type§> a={§value§} />)", "§name§<§type§>``"],
  statement: [
    "let §binding§: §type§ = §value§;", "type §name§§generics§ = §type§;", "interface §name§§generics§ extends §name§.B<§type§> { §typeMember§ }",
    "enum §name§ { §name§ = §value§, 'b' = §name§ }", "namespace §name§ { §statement§ }", "namespace §name§.§name§ { export var §name§; }",
    "declare global { §statement§ }", "declare module 'm';", "declare function §name§§signature§: §type§;", "try {} catch (§name§: §type§) {}",
    "abstract class §name§§generics§ extends §name§<§type§> implements §name§<§type§> { abstract [§name§]: §type§; abstract b§signature§; §member§ }",
  ],
  first: ["import type { §name§ } from 'm';", "export type { §name§ };", "export { type §name§, §name§ as d };", "export = §value§;", "export as namespace §name§;"],
};

const TYPESCRIPT = Object.fromEntries(
  Object.keys({ ...JAVASCRIPT, ...MORE_IN_TYPESCRIPT }).map((name) => [
    name,
    [...(JAVASCRIPT[name] ?? []), ...(MORE_IN_TYPESCRIPT[name] ?? [])],
  ]),
);

const SETTINGS = fc.constantFrom(
  {},
  { sourceType: "module" },
  { sourceType: "commonjs" },
  { parser: "babel" },
  { parserOptions: { ecmaFeatures: { impliedStrict: true } } },
  { parserOptions: { ecmaFeatures: { impliedStrict: true, globalReturn: true } } },
);

it.each([
  ["a.js", JAVASCRIPT],
  ["a.tsx", TYPESCRIPT],
])("the quick scope analysis of %s is the library's", { timeout: 600_000 }, (file, forms) => {
  let compared = 0;
  const property = fc.property(grammar(forms).program, SETTINGS, (text, settings) => {
    const source = sourceOf(text, file, settings);
    const { quick, library } = source ? bothAnalyses(source.sourceCode, source.options, file !== "a.js") : {};
    if (!quick) return;
    compared++;
    expect(quick.join("\n")).toBe(library.join("\n"));
  });
  fc.assert(property, runs(200));
  expect(compared).toBeGreaterThan(runs(200).numRuns / 4);
});
