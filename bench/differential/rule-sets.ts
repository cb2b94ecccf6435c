import js from "@eslint/js";
import { builtinRules } from "eslint/use-at-your-own-risk";
import { ruleIndex } from "../../packages/lang-js/src/rules/index.generated.js";
import type { Dialect } from "./inputs.js";

export type RuleSet = "core" | "all";

/** Outside ESLint's recommended set, but on in many configs. */
const COMMON = `accessor-pairs array-callback-return block-scoped-var callback-return camelcase consistent-return curly
  dot-notation eqeqeq func-names no-alert no-caller no-console no-continue no-eq-null no-extend-native no-proto
  no-restricted-syntax no-return-assign no-shadow no-undefined no-underscore-dangle no-unreachable-loop
  no-use-before-define no-useless-concat no-useless-return no-var object-shorthand one-var prefer-arrow-callback
  prefer-const prefer-template radix require-atomic-updates vars-on-top`.split(/\s+/);

/** The rules that a TypeScript project takes from typescript-eslint, because ESLint's own misread its syntax. */
const REPLACED_IN_TYPESCRIPT = new Set(["no-redeclare", "no-unused-vars"]);

const ours = Object.keys(ruleIndex);
const typescriptRules = ours.filter((name) => name.startsWith("ts/") && ruleIndex[name]!.recommended);

/** Maps the id of each of our rules to the id of its peer. */
export function rulePairs(set: RuleSet, dialect: Dialect): Map<string, string> {
  const names =
    set === "core"
      ? [...Object.keys(js.configs.recommended.rules), ...COMMON]
      : ours.filter((n) => builtinRules.has(n));
  const pairs = new Map(names.sort().map((name) => [name, name]));
  if (dialect === "js") return pairs;
  for (const name of REPLACED_IN_TYPESCRIPT) pairs.set(name, `@typescript-eslint/${name}`);
  for (const id of typescriptRules) pairs.set(id, id.replace("ts/", "@typescript-eslint/"));
  return pairs;
}

/** With the rules that no peer has. */
export async function fixableRules(): Promise<string[]> {
  const ids: string[] = [];
  for (const [id, { load }] of Object.entries(ruleIndex)) {
    if ((await load()).default.meta?.fixable) ids.push(id);
  }
  return ids;
}
