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

const ALL_GROUPS = new Set([
  ...DEFAULT_ORDER,
  "readonly-signature",
  ...["readonly-field", "static-initialization"].flatMap(groupsOfKind),
]);

export function isGroup(name: string): boolean {
  return ALL_GROUPS.has(name);
}

/** The groups that a member belongs to, from the most to the least specific. */
export function groupsOf(member: Member): string[] {
  const kinds = kindsOf(member);
  if (member.parent.type !== "ClassBody" || member.type === "TSIndexSignature") return kinds;
  if (member.type === "MethodDefinition" && !member.value.body) return [];

  const isHashed = "key" in member && member.key.type === "PrivateIdentifier";
  const visibility = isHashed ? "#private" : ("accessibility" in member && member.accessibility) || "public";
  const isStatic = "static" in member && member.static;
  const placements = [
    ...("decorators" in member && member.decorators?.length ? ["decorated"] : []),
    isStatic ? "static" : member.type.startsWith("TSAbstract") ? "abstract" : "instance",
    undefined,
  ];
  const qualifiers = placements.flatMap((placement) => [groupName(visibility, placement), placement]);
  return qualifiers.flatMap((qualifier) => kinds.map((kind) => groupName(qualifier, kind)));
}

function kindsOf(member: Member): string[] {
  switch (member.type) {
    case "StaticBlock":
      return ["static-initialization"];
    case "TSCallSignatureDeclaration":
      return ["call-signature"];
    case "TSConstructSignatureDeclaration":
      return ["constructor"];
    case "AccessorProperty":
    case "TSAbstractAccessorProperty":
      return ["accessor"];
    default: {
      if ("kind" in member) return [member.kind];
      if ("value" in member && isFunction(member.value)) return ["method"];
      const kind = member.type === "TSIndexSignature" ? "signature" : "field";
      return member.readonly ? [`readonly-${kind}`, kind] : [kind];
    }
  }
}
