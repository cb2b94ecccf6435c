/** The name of a group is a kind of member after optional qualifiers: `private-static-field`. */
import type * as AST from "../../../ast/index.js";
import { isFunction } from "../../../helpers/functions/functions.js";

export type Member = AST.ClassElement | AST.TypeElement;

const VISIBILITIES = ["public", "protected", "private", "#private"];
const PLACEMENTS = ["static", "decorated", "instance", "abstract"];
/** A `#private` member is never decorated or abstract, and a `private` one is never abstract. */
const IMPOSSIBLE = /^#private-(?:decorated|abstract)|^private-abstract/;

function groupName(...words: (string | undefined)[]): string {
  return words.filter(Boolean).join("-");
}

/** All groups of one kind of class member, from the most to the least specific. */
function groupsOfKind(kind: string): string[] {
  const withVisibility = [...PLACEMENTS, undefined].flatMap((placement) =>
    VISIBILITIES.map((visibility) => groupName(visibility, placement, kind)),
  );
  const others = ["static", "instance", "abstract", "decorated", undefined].map((placement) =>
    groupName(placement, kind),
  );
  return [...withVisibility, ...others].filter((name) => !IMPOSSIBLE.test(name));
}

export const DEFAULT_ORDER: readonly string[] = [
  "signature",
  "call-signature",
  ...groupsOfKind("field"),
  "static-initialization",
  ...["public", "protected", "private", undefined].map((visibility) => groupName(visibility, "constructor")),
  ...["accessor", "get", "set", "method"].flatMap(groupsOfKind),
];

/** The words in the name of each group. `call-signature` and `static-initialization` count as one word. */
const WORDS = new Map(
  [...DEFAULT_ORDER, "readonly-signature", ...["readonly-field", "static-initialization"].flatMap(groupsOfKind)].map(
    (name) => [name, name.split(/(?<!call)-(?!initialization)/)],
  ),
);

/** How much a word narrows a group. Each outweighs all lighter ones together. */
const WEIGHT = { kind: 1, readonly: 2, visibility: 4, placement: 8, decorated: 16 };

/** The kinds that the type of a node settles. */
const KINDS: Partial<Record<Member["type"], string>> = {
  TSIndexSignature: "signature",
  TSCallSignatureDeclaration: "call-signature",
  TSConstructSignatureDeclaration: "constructor",
  StaticBlock: "static-initialization",
  AccessorProperty: "accessor",
  TSAbstractAccessorProperty: "accessor",
};

export function isGroup(name: string): boolean {
  return WORDS.has(name);
}

/** Of the groups whose words are all true of a member, the narrowest. An overload signature is in none. */
export function closestGroup(member: Member, groups: readonly string[]): string | undefined {
  if (member.type === "MethodDefinition" && !member.value.body) return undefined;
  const weights = describe(member);
  const fits = groups.map((group) =>
    WORDS.get(group)!.reduce((sum, word) => sum + (weights.get(word) ?? -Infinity), 0),
  );
  return groups[fits.indexOf(Math.max(0, ...fits))];
}

/** The words that are true of a member, with their weights. */
function describe(member: Member): Map<string, number> {
  const holdsFunction = "value" in member && isFunction(member.value);
  const kind = KINDS[member.type] ?? ("kind" in member ? member.kind : holdsFunction ? "method" : "field");
  const words = new Map([[kind, WEIGHT.kind]]);
  if ("readonly" in member && member.readonly) words.set("readonly", WEIGHT.readonly);
  if (member.parent.type !== "ClassBody") return words;

  const isHashed = "key" in member && member.key.type === "PrivateIdentifier";
  const isStatic = "static" in member && member.static;
  words.set(isHashed ? "#private" : ("accessibility" in member && member.accessibility) || "public", WEIGHT.visibility);
  words.set(isStatic ? "static" : member.type.startsWith("TSAbstract") ? "abstract" : "instance", WEIGHT.placement);
  if ("decorators" in member && member.decorators?.length) words.set("decorated", WEIGHT.decorated);
  return words;
}
