import type { AST } from "@eslint-community/regexpp";
import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../../define-rule.js";
import { isValidWithFlag } from "../../../helpers/regex/regex-syntax.js";
import { addFlag, regexesOf, type Regex } from "../../../helpers/regex/regexes.js";
import { findClusters, type Cluster } from "./clusters.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow characters made of several code points or code units in a character class",
      why: "The class matches each part separately, and never the whole character that the reader sees.",
      bad: ["/[👍]/;", "/[👍🏽]/u;", "/[e\\u0301]/u;"],
      good: ["/[👍]/u;", "/👍🏽/u;", { code: "/[e\\u0301]/u;", options: [{ allowEscape: true }] }],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        allowEscape: z
          .boolean()
          .check(
            z.describe("Whether to allow such a character when its parts are written as escapes, such as `\\u0301`."),
          ),
      }),
    ]),
    defaultOptions: [{ allowEscape: false }],
    messages: {
      halves: "Without the `u` flag, the character class matches each half of this character separately.",
      escapedHalves:
        "The character class matches each half of this surrogate pair separately. Write it as one `\\u{…}` escape.",
      mark: "The character class matches this character and its combining mark separately.",
      skinTone: "The character class matches this emoji and its skin tone separately.",
      flag: "This flag emoji consists of two code points, and the character class matches each separately.",
      joined: "This character consists of several joined code points, and the character class matches each separately.",
      addFlag: "Add the `u` flag.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowEscape }] = context.options;

    /** A backslash before the character itself does not count: the reader still sees the character. */
    function isEscaped(regex: Regex, character: AST.Character): boolean {
      const range = regex.rangeOf(character);
      const source = range ? sourceCode.text.slice(...range) : "";
      return source.startsWith("\\") && source.replace(/^\\+/, "") !== String.fromCodePoint(character.value);
    }

    function check(regex: Regex): void {
      const clusters: Cluster[] = [];
      regex.visit({
        onCharacterClassEnter(node) {
          clusters.push(...findClusters(node, (character) => allowEscape && isEscaped(regex, character)));
        },
      });
      const fix = (fixer: Fixer): Fix | null =>
        isValidWithFlag(regex.pattern, "u", context.languageOptions.ecmaVersion)
          ? addFlag(sourceCode, fixer, regex.node, "u")
          : null;
      const seen = new Set<string>();
      for (const cluster of clusters) {
        const range = regex.rangeOf(cluster);
        // In a computed pattern all problems fall on one node, so each kind is told once.
        if (!range && seen.has(cluster.kind)) continue;
        seen.add(cluster.kind);
        context.report({
          range: range ?? regex.patternNode.range,
          messageId: cluster.kind,
          suggest: cluster.kind === "halves" ? [{ messageId: "addFlag", fix }] : [],
        });
      }
    }

    return {
      Program() {
        // In `RegExp(/…/, flags)` the call comes later, and its flags replace the literal's.
        const byPattern = new Map(regexesOf(sourceCode).map((regex) => [regex.patternNode, regex]));
        for (const regex of byPattern.values()) {
          if (regex.flags !== undefined && /[^ -~]|\\u/.test(regex.pattern)) check(regex);
        }
      },
    };
  },
});
