/** The types that YAML 1.2 gives to scalars: https://yaml.org/spec/1.2.2/#103-core-schema */
import type { ContentNode, ScalarValue } from "./ast.js";

const NUMBER = /^(?:[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|0o[0-7]+|0x[\da-fA-F]+)$/;

const WORDS = new Map<string, ScalarValue>(
  (
    [
      [["", "~", "null", "Null", "NULL"], null],
      [["true", "True", "TRUE"], true],
      [["false", "False", "FALSE"], false],
      [[".inf", ".Inf", ".INF", "+.inf", "+.Inf", "+.INF"], Infinity],
      [["-.inf", "-.Inf", "-.INF"], -Infinity],
      [[".nan", ".NaN", ".NAN"], NaN],
    ] as const
  ).flatMap(([words, value]) => words.map((word) => [word, value] as const)),
);

const LONGEST_WORD = "false".length;

const TAG_OF_WORD_OR_NUMBER = /^tag:yaml\.org,2002:(?:null|bool|int|float)$/;
const OTHER_CORE_TAG = /^(?:!|tag:yaml\.org,2002:(?:str|map|seq))$/;

export function scalarValueOf(text: string, isPlain: boolean, tag: string | undefined): ScalarValue {
  if (tag === undefined ? !isPlain : !TAG_OF_WORD_OR_NUMBER.test(tag)) return text;
  const word = text.length > LONGEST_WORD ? undefined : WORDS.get(text);
  if (word !== undefined) return word;
  return NUMBER.test(text) ? Number(text) : text;
}

/** Whether only the file's reader knows what a node means, as with `!Ref Bucket` or `!include base.yaml`. */
export function hasUnknownTag({ tag }: ContentNode): boolean {
  return tag !== null && !TAG_OF_WORD_OR_NUMBER.test(tag.name) && !OTHER_CORE_TAG.test(tag.name);
}
