import { ParseError, type Range } from "@polyglint/core";
import { type Fault, type Key, UnknownValue } from "@polyglint/json-schema";
import { isEmpty, isMerge, type MappingNode, resolve, type SequenceNode, type ValueNode } from "../../../syntax/ast.js";
import { hasUnknownTag } from "../../../syntax/core-schema.js";
import { MAX_DEPTH } from "../../../syntax/full-parser.js";

/** Ten short lines of aliases can stand for a billion values, and a schema is applied to each. */
const MAX_ALIASED_VALUES = 500_000;
/** A schema's pattern reads a whole text, so a text counts as one more value for each so many characters. */
const CHARACTERS_PER_VALUE = 100;

/** Where a member of a mapping or a sequence is written. */
interface Origin {
  key?: ValueNode;
  value: ValueNode;
}

type Members = Record<string, unknown>;

/** Builds the data that the documents of one file stand for, with aliases and merges written out. */
export class DataBuilder {
  readonly #origins = new WeakMap<object, Map<Key, Origin>>();
  /** The outermost alias that is being written out. */
  #alias: ValueNode | undefined;
  #aliasedValues = 0;

  /** Objects have no prototype. Throws a `ParseError` if the aliases stand for too much. */
  build(root: ValueNode): unknown {
    this.#alias = undefined;
    return this.#dataOf(root, 0);
  }

  /** Where a fault in the data of `root` is shown: at the value, or at its key if that is at fault or stands alone. */
  rangeOf({ place, keyword }: Fault, root: ValueNode): Range {
    const holder = place.parent?.value;
    const origin = typeof holder === "object" && holder ? this.#origins.get(holder)?.get(place.key) : undefined;
    if (!origin) return root.range;
    const isAtKey = place.isKey || keyword === "false" || isEmpty(origin.value);
    return ((isAtKey && origin.key) || origin.value).range;
  }

  #dataOf(node: ValueNode, depth: number): unknown {
    if (this.#alias) this.#count(node, depth, this.#alias);
    if (node.type === "alias") {
      const outer = this.#alias;
      this.#alias ??= node;
      const data = node.target ? this.#dataOf(node.target, depth) : new UnknownValue();
      this.#alias = outer;
      return data;
    }
    if (hasUnknownTag(node)) return new UnknownValue();
    if (node.type === "sequence") return this.#itemsOf(node, depth + 1);
    if (node.type === "mapping") return this.#membersOf(node, depth + 1);
    // ERB replaces its tag before the file is read.
    return node.style === "plain" && node.text.includes("<%") ? new UnknownValue() : node.value;
  }

  #count(node: ValueNode, depth: number, { range: [offset] }: ValueNode): void {
    this.#aliasedValues += node.type === "scalar" ? 1 + node.text.length / CHARACTERS_PER_VALUE : 1;
    if (depth > MAX_DEPTH) {
      throw new ParseError(`This alias holds itself, or nests deeper than the limit of ${MAX_DEPTH} levels.`, offset);
    }
    if (this.#aliasedValues > MAX_ALIASED_VALUES) {
      throw new ParseError(
        `The aliases of this file stand for more than the limit of ${MAX_ALIASED_VALUES} values.`,
        offset,
      );
    }
  }

  #itemsOf({ items }: SequenceNode, depth: number): unknown[] {
    const data = items.map((item) => this.#dataOf(item, depth));
    this.#origins.set(data, new Map(items.map((value, index) => [index, { value }])));
    return data;
  }

  /** A mapping's own keys win over merged ones, and an earlier merged mapping wins over a later one. */
  #membersOf({ pairs }: MappingNode, depth: number): Members | UnknownValue {
    const data: Members = Object.create(null);
    const origins = new Map<Key, Origin>();
    for (const pair of pairs) {
      if (this.#alias) this.#count(pair.key, depth, this.#alias);
      const value = this.#dataOf(pair.value, depth);
      if (!isMerge(pair)) {
        const key = resolve(pair.key);
        if (key?.type !== "scalar" || hasUnknownTag(key)) return new UnknownValue();
        data[String(key.value)] = value;
        origins.set(String(key.value), pair);
        continue;
      }
      for (const merged of [value].flat()) {
        if (!isMembers(merged)) return new UnknownValue();
        for (const [name, origin] of this.#origins.get(merged)!) {
          if (origins.has(name)) continue;
          data[name] = merged[name];
          origins.set(name, origin);
        }
      }
    }
    this.#origins.set(data, origins);
    return data;
  }
}

function isMembers(value: unknown): value is Members {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === null;
}
