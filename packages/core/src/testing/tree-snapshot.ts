import { appendKey } from "../contracts/config-error.js";
import type { Source } from "../source/source-code.js";
import { isObject } from "../source/tree.js";

interface Saved {
  /** Such as `CallExpression.arguments`. */
  path: string;
  values: Map<string, unknown>;
}

/**
 * Records each node with the lists and plain objects that it holds, and gives a function that names the first change
 * since. A comparison, unlike freezing, also catches code that is not in strict mode.
 */
export function snapshotTree(sourceCode: Source, scratchKeys: readonly string[] = []): () => string | undefined {
  const saved = new Map<object, Saved>();
  const valuesOf = (object: object): Map<string, unknown> => ownValues(object, scratchKeys);
  const save = (object: object, path: string): void => void saved.set(object, { path, values: valuesOf(object) });
  for (const node of new Set(sourceCode.tree.nodes)) save(node, sourceCode.getNodeType(node));
  save(sourceCode.getAllComments(), "comments");
  for (const { path, values } of saved.values()) {
    for (const [key, value] of values) if (isData(value) && !saved.has(value)) save(value, pathTo(path, key));
  }

  return () => {
    for (const [object, { path, values }] of saved) {
      const now = valuesOf(object);
      const changed = [...values.keys(), ...now.keys()].find((key) => !Object.is(values.get(key), now.get(key)));
      if (changed !== undefined) return pathTo(path, changed);
    }
    return undefined;
  };
}

/** Getters are not called: a parser may compute on first use what they give. */
function ownValues(object: object, except: readonly string[]): Map<string, unknown> {
  const keys = Object.keys(object).filter((key) => !except.includes(key));
  return new Map(keys.map((key) => [key, Object.getOwnPropertyDescriptor(object, key)!.value]));
}

function isData(value: unknown): value is object {
  return Array.isArray(value) || (isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value)));
}

function pathTo(path: string, key: string): string {
  return appendKey(path, /^\d+$/.test(key) ? Number(key) : key);
}
