import naturalCompare from "natural-compare";
import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import { defineRule, type SourceCode } from "../../../define-rule.js";
import { enclosingFunction } from "../../../helpers/functions/functions.js";
import { staticPropertyName } from "../../../helpers/syntax/members.js";
import { contains } from "../../../helpers/text/ranges.js";
import { parameterName } from "../../../helpers/typescript/members.js";
import { closestGroup, type Member } from "./groups.js";
import { options, type Options, type Settings, settingsFor } from "./options.js";

/** A member with its place in the order of the groups. */
interface Ranked {
  node: Member;
  rank: number;
  group: string;
}

const NAMELESS = { StaticBlock: "static", TSCallSignatureDeclaration: "call", TSConstructSignatureDeclaration: "new" };

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require an order for the members of classes, interfaces and object types",
      why: "A reader who knows the order finds a member without searching.",
      bad: [
        "class Cart { total() {} items = []; }",
        {
          code: "interface Size { width: number; height: number }",
          options: [{ default: { order: "alphabetically" } }],
        },
      ],
      good: [
        "class Cart { items = []; constructor() {} total() {} }",
        { code: "class Cart { total() {} items = []; }", options: [{ classes: ["method", "field"] }] },
      ],
    },
    schema: z.tuple([options]),
    defaultOptions: [{}],
    messages: {
      group: "Move `{{name}}` above the members of the group `{{group}}`.",
      name: "Move `{{name}}` above `{{previous}}`.",
      optionality: "Move `{{name}}` below the {{first}} members.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const nameOf = (member: Member): string => sortKeyOf(sourceCode, member);

    function checkSequence(members: Member[], { memberTypes = "never", order = "as-written" }: Settings): void {
      const ranked = members.flatMap((member) => rankOf(member, memberTypes) ?? []);
      let highest = ranked[0];
      for (const current of ranked) {
        if (current.rank > highest!.rank) highest = current;
        if (current.rank === highest!.rank) continue;
        context.report({
          node: current.node,
          messageId: "group",
          data: { name: nameOf(current.node), group: highest!.group },
        });
      }
      if (order === "as-written") return;

      const neighbours = ranked.slice(1).map((second, index) => [ranked[index]!, second] as const);
      const swapped = neighbours
        .filter(([first, second]) => first.rank === second.rank)
        .map(([first, second]) => ({ node: second.node, previous: first.node }))
        .filter(
          ({ node, previous }) =>
            precedes(nameOf(node), nameOf(previous), order) && !isComputedFrom(sourceCode, node, previous),
        );
      for (const { node, previous } of swapped)
        context.report({ node, messageId: "name", data: { name: nameOf(node), previous: nameOf(previous) } });
    }

    function check(members: Member[], container: keyof Options): void {
      const settings = settingsFor(context.options[0], container);
      const first = settings.optionalityOrder?.replace("-first", "");
      const goesFirst = (member: Member): boolean =>
        first === ("optional" in member && member.optional ? "optional" : "required");
      const boundary = members.findLastIndex(goesFirst) + 1;
      const stray = members.slice(0, boundary).find((member) => !goesFirst(member));
      if (stray) context.report({ node: stray, messageId: "optionality", data: { name: nameOf(stray), first } });
      else for (const part of [members.slice(0, boundary), members.slice(boundary)]) checkSequence(part, settings);
    }

    return {
      ClassDeclaration: (node) => check(node.body.body, "classes"),
      ClassExpression: (node) => check(node.body.body, "classExpressions"),
      TSInterfaceBody: (node) => check(node.body, "interfaces"),
      TSTypeLiteral: (node) => check(node.members, "typeLiterals"),
    };
  },
});

/** Undefined for a member that is in none of the listed groups, and so may stand anywhere. */
function rankOf(node: Member, order: NonNullable<Settings["memberTypes"]>): Ranked | undefined {
  if (order === "never") return { node, rank: 0, group: "" };
  const group = closestGroup(node, order.flat());
  if (group === undefined) return undefined;
  return {
    node,
    group,
    rank: order.findIndex((entry) => (Array.isArray(entry) ? entry.includes(group) : entry === group)),
  };
}

function sortKeyOf(sourceCode: SourceCode, member: Member): string {
  if (member.type === "TSIndexSignature") return (member.parameters[0] && parameterName(member.parameters[0])) ?? "";
  return "key" in member ? keyText(sourceCode, member, member.key) : NAMELESS[member.type];
}

function keyText(sourceCode: SourceCode, owner: AST.Node, key: AST.Node): string {
  return staticPropertyName(owner) ?? (key.type === "PrivateIdentifier" ? key.name : sourceCode.getText(key));
}

function precedes(name: string, other: string, order: string): boolean {
  const [a, b] = order.endsWith("-case-insensitive") ? [name.toLowerCase(), other.toLowerCase()] : [name, other];
  return order.startsWith("natural") ? naturalCompare(a, b) < 0 : a < b;
}

/** Whether the value of a field reads another field at once. Above that one, it would read `undefined`. */
function isComputedFrom(sourceCode: SourceCode, field: Member, source: Member): boolean {
  if (!("value" in source) || "kind" in source || !source.value || "kind" in field) return false;
  const name = sortKeyOf(sourceCode, source);
  return sourceCode.getNodesOfType("ThisExpression").some(({ parent: access }) => {
    if (access.type !== "MemberExpression" || !contains(field, access)) return false;
    return (
      keyText(sourceCode, access, access.property) === name && enclosingFunction(access) === enclosingFunction(field)
    );
  });
}
