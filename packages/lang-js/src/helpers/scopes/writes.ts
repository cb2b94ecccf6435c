import { firstIndexWhere, type Range } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import type { Reference, Variable } from "../../scope/types.js";
import { contains } from "../text/ranges.js";

const FEW = 64;

/** Tells whether the code in a range assigns to a variable, itself or in a declared function that it mentions. */
export function writeTestFor(sourceCode: SourceCode, range: Range): (variable: Variable) => boolean {
  let writes: Targets[] | undefined;
  return (variable) => {
    // A loop's own counter has few references. Looking through those spares sorting the references of the whole file.
    const isPlain =
      variable.references.length <= FEW &&
      variable.references.some((reference) => reference.isWrite() && contains({ range }, reference.identifier));
    return isPlain || (writes ??= writesFrom(sourceCode, range)).some((targets) => targets.has(variable));
  };
}

function writesFrom(sourceCode: SourceCode, range: Range): Targets[] {
  const references = referencesIn(sourceCode, range);
  const definitions = new Set(references.flatMap(({ resolved }) => resolved?.defs ?? []));
  const functions = [...definitions].filter(
    ({ type, node }) => type === "FunctionName" && node.type === "FunctionDeclaration",
  );
  return [targetsOf(references), ...functions.map(({ node }) => writesOfFunction(sourceCode, node))];
}

type Targets = ReadonlySet<Variable | null>;

const writesByFunction = (): Map<Node, Targets> => new Map();

function writesOfFunction(sourceCode: SourceCode, node: Node): Targets {
  const known = sourceCode.memo(writesByFunction);
  if (!known.has(node)) known.set(node, targetsOf(referencesIn(sourceCode, node.range)));
  return known.get(node)!;
}

function targetsOf(references: Reference[]): Targets {
  return new Set(references.filter((reference) => reference.isWrite()).map(({ resolved }) => resolved));
}

function referencesIn(sourceCode: SourceCode, [start, end]: Range): Reference[] {
  const all = sourceCode.memo(referencesInOrder);
  const indexAt = (offset: number): number => firstIndexWhere(all.length, (index) => startOf(all[index]!) >= offset);
  return all.slice(indexAt(start), indexAt(end));
}

function referencesInOrder({ scopeManager }: SourceCode): Reference[] {
  return scopeManager.scopes.flatMap(({ references }) => references).sort((a, b) => startOf(a) - startOf(b));
}

function startOf({ identifier }: Reference): number {
  return identifier.range[0];
}
