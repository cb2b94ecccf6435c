import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import type { SelectorPart } from "../../syntax/ast.js";

interface Limit {
  things: string;
  counts(part: SelectorPart): boolean;
  /** The count before the first part. */
  base?: number;
}

const isCombinator = ({ type }: SelectorPart): boolean => type === "Combinator";

const LIMITS = {
  maxIds: { things: "ids", counts: ({ type }) => type === "IdSelector" },
  maxClasses: { things: "classes", counts: ({ type }) => type === "ClassSelector" },
  maxTypes: { things: "element names", counts: ({ type, name }) => type === "TypeSelector" && name !== "*" },
  maxAttributes: { things: "attribute selectors", counts: ({ type }) => type === "AttributeSelector" },
  maxPseudoClasses: { things: "pseudo-classes", counts: ({ type }) => type === "PseudoClassSelector" },
  maxUniversals: { things: "universal selectors", counts: ({ type, name }) => type === "TypeSelector" && name === "*" },
  maxCompounds: { things: "compound selectors", counts: isCombinator, base: 1 },
  maxCombinators: { things: "combinators", counts: isCombinator },
} satisfies Record<string, Limit>;

interface Ban {
  thing: string;
  nameOf(part: SelectorPart): string | null;
}

const nameIf =
  (wanted: SelectorPart["type"]) =>
  (part: SelectorPart): string | null =>
    part.type === wanted ? part.name : null;

const BANS = {
  disallowCombinators: { thing: "combinator", nameOf: nameIf("Combinator") },
  disallowPseudoClasses: { thing: "pseudo-class", nameOf: nameIf("PseudoClassSelector") },
  disallowPseudoElements: { thing: "pseudo-element", nameOf: nameIf("PseudoElementSelector") },
  disallowAttributes: { thing: "attribute", nameOf: nameIf("AttributeSelector") },
  disallowAttributeMatchers: {
    thing: "attribute matcher",
    nameOf: (part) => (part.type === "AttributeSelector" ? part.matcher : null),
  },
} satisfies Record<string, Ban>;

const limitOptions = Object.entries(LIMITS).map(([key, { things }]) => {
  const description = `The most ${things} that one selector may have.`;
  return [key, z.optional(z.int().check(z.minimum(0), z.describe(description)))] as const;
});
const banOptions = Object.entries(BANS).map(([key, { thing }]) => {
  return [key, z.optional(z.array(z.string()).check(z.describe(`Each ${thing} that is not allowed.`)))] as const;
});

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Limit how complex a selector may be",
      why: "A long selector is hard to override, and breaks when the markup changes. A selector inside `:not()` or the like is counted by itself.",
      bad: [
        { code: "nav ul li a { color: teal; }", options: [{ maxCompounds: 3 }] },
        { code: "h2 ~ p { color: teal; }", options: [{ disallowCombinators: ["~"] }] },
      ],
      good: [{ code: ".menu a { color: teal; }", options: [{ maxCompounds: 3 }] }],
    },
    schema: z.tuple([z.strictObject({ ...Object.fromEntries(limitOptions), ...Object.fromEntries(banOptions) })]),
    defaultOptions: [{}],
    messages: {
      tooMany: "This selector has too many {{things}}: {{count}}, where the limit is {{most}}.",
      banned: "The {{thing}} `{{name}}` is not allowed.",
    },
  },
  create(context) {
    const options: Readonly<Record<string, number | string[] | undefined>> = context.options[0];
    const limits = Object.entries<Limit>(LIMITS).flatMap(([key, limit]) => {
      const most = options[key];
      return typeof most === "number" ? { ...limit, most } : [];
    });
    const bans = Object.entries<Ban>(BANS).flatMap(([key, ban]) => {
      const names = options[key];
      return Array.isArray(names) ? { ...ban, names: new Set(names.map((name) => name.toLowerCase())) } : [];
    });
    return {
      Selector(node) {
        for (const { things, counts, base = 0, most } of limits) {
          const count = base + node.children.filter(counts).length;
          if (count > most) context.report({ node, messageId: "tooMany", data: { things, count, most } });
        }
        for (const { thing, nameOf, names } of bans) {
          for (const part of node.children) {
            const name = nameOf(part)?.toLowerCase();
            if (name && names.has(name)) context.report({ node: part, messageId: "banned", data: { thing, name } });
          }
        }
      },
    };
  },
});
