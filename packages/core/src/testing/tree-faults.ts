import type { ParseResult } from "../contracts/language.js";
import type { Range } from "../contracts/positions.js";
import type { Source } from "../source/source-code.js";
import { identifierFor, isObject, keysByLooking, parentOf } from "../source/tree.js";
import { placeName, rangeFault } from "./range-faults.js";

/** The faults that would stop core's own walk, or send it round in circles. */
export function shapeFaults(parsed: ParseResult): string[] {
  if (!isObject(parsed?.ast)) return ["`parse` must return the root node as `ast`."];
  const { ast, visitorKeys, rootNode, nodeIdentifier = "type" } = parsed;
  if (!isObject(visitorKeys)) return ["`parse` must return `visitorKeys`."];
  const identify = identifierFor(nodeIdentifier);
  const rootType = rootNode ?? identify(ast);
  if (typeof rootType !== "string") return ["The root has no type. Set `nodeIdentifier`, which must give a string."];
  if (parentOf(ast)) return [`The root is wrong: \`ast\` is a ${rootType} that has a parent.`];
  if (!Object.hasOwn(visitorKeys, rootType)) return [`The root is a ${rootType}, which \`visitorKeys\` lacks.`];

  const types = new Map<object, string>([[ast, rootType]]);
  for (const [node, type] of types) {
    for (const key of Object.hasOwn(visitorKeys, type) ? visitorKeys[type]! : keysByLooking(node)) {
      for (const child of objectsAt(node, key)) {
        if (types.has(child))
          return [`${type}.${key} holds a node that is in the tree already, so it is visited twice.`];
        const childType = identify(child);
        if (typeof childType !== "string") continue;
        if (childType === rootNode)
          return [`The root is wrong: \`rootNode\` is "${rootNode}", the type of ${type}.${key}.`];
        types.set(child, childType);
      }
    }
  }
  return [];
}

export function* treeFaults(sourceCode: Source, outlyingKeys: readonly string[] = []): Generator<string> {
  const nodes = new Set(sourceCode.tree.nodes);
  const accountedFor = new Set<object>([...nodes, ...sourceCode.getAllComments(), ...sourceCode.tokens]);
  let hasRanges = true;
  for (const node of nodes) {
    yield* keyFaults(node, accountedFor, sourceCode);
    const fault = rangeFault(sourceCode.getRange(node), sourceCode.text);
    if (fault) yield `The range of a ${sourceCode.getNodeType(node)} ${fault}. See \`getRange\`.`;
    hasRanges &&= !fault;
  }
  if (!hasRanges) return;

  for (const node of nodes) yield* placementFaults(node, sourceCode, outlyingKeys);
  const root = sourceCode.getRange(sourceCode.ast);
  const outside = sourceCode.tokens.find(({ range }) => !rangeFault(range, sourceCode.text) && !contains(root, range));
  if (outside) yield `The root is wrong or too short: the token ${placeName(outside.range, sourceCode)} is outside it.`;
}

function* keyFaults(node: object, accountedFor: Set<object>, sourceCode: Source): Generator<string> {
  const type = sourceCode.getNodeType(node);
  if (!Object.hasOwn(sourceCode.visitorKeys, type)) return yield `\`visitorKeys\` lacks the type ${type}.`;
  const keys = sourceCode.visitorKeys[type]!;
  for (const key of keys) {
    if (objectsAt(node, key).every((child) => accountedFor.has(child))) continue;
    yield `${type}.${key} is a visitor key, but holds an object that has no type, which is skipped.`;
  }
  for (const key of keysByLooking(node).filter((key) => !keys.includes(key))) {
    const missed = objectsAt(node, key).find((child) => !accountedFor.has(child) && looksLikeNode(child, sourceCode));
    if (missed) yield `The visitor keys of ${type} miss "${key}", which holds a ${sourceCode.getNodeType(missed)}.`;
  }
}

function looksLikeNode(object: object, sourceCode: Source): boolean {
  try {
    const type = sourceCode.getNodeType(object);
    if (typeof type !== "string") return false;
    if (Object.hasOwn(sourceCode.visitorKeys, type)) return true;
    const range = sourceCode.getRange(object);
    const isComment = sourceCode.getAllComments().some((comment) => contains(comment.range, range));
    return !isComment && !rangeFault(range, sourceCode.text);
  } catch {
    // The language's functions were written for nodes alone.
    return false;
  }
}

/** The nodes of one key are in order and apart. Those of two keys may alternate, or be the same text read twice. */
function* placementFaults(node: object, sourceCode: Source, outlyingKeys: readonly string[]): Generator<string> {
  const rangeOf = (of: object): Range => sourceCode.getRange(of);
  const nameOf = (of: object): string => `${sourceCode.getNodeType(of)} ${placeName(rangeOf(of), sourceCode)}`;
  let earlier: { key: string; start: number } | undefined;

  for (const key of sourceCode.tree.keysOf(node)) {
    const children = objectsAt(node, key).filter((child) => parentOf(child) === node);
    for (const [index, child] of children.entries()) {
      if (!contains(rangeOf(node), rangeOf(child)) && !outlyingKeys.includes(key)) {
        yield `The ${nameOf(child)} is outside its parent, the ${nameOf(node)}.`;
      }
      const previous = children[index - 1];
      if (previous && rangeOf(child)[0] < rangeOf(previous)[1]) {
        yield `The ${nameOf(child)} is out of order: it starts before the end of the ${nameOf(previous)}.`;
      }
    }
    if (children.length === 0) continue;
    if (earlier && rangeOf(children.at(-1)!)[0] < earlier.start) {
      const type = sourceCode.getNodeType(node);
      yield `The visitor keys of ${type} are out of order: in the text, "${key}" comes before "${earlier.key}".`;
    }
    earlier = { key, start: rangeOf(children[0]!)[0] };
  }
}

function objectsAt(node: object, key: string): object[] {
  return [(node as Record<string, unknown>)[key]].flat().filter(isObject);
}

function contains(outer: Range, inner: Range): boolean {
  return outer[0] <= inner[0] && inner[1] <= outer[1];
}
