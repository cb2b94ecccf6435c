import type { AST } from "@eslint-community/regexpp";
import { defineRule } from "../../define-rule.js";
import { regexesOf } from "../../helpers/regex/regexes.js";

type Group = AST.CapturingGroup;

/** Whether a group may hold a capture at some point of a match, or else why it does not. */
type State = "captured" | "inside" | "otherBranch" | "tooEarly" | "negated";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow backreferences to a group that cannot have matched",
      why: "Such a backreference always matches the empty string, so the pattern does less than it seems to.",
      bad: ["const quoted = /\\k<mark>\\w+(?<mark>['`])/;", "const doubled = /(\\w+) |\\1$/;"],
      good: ["const quoted = /(?<mark>['`])\\w+\\k<mark>/;", "const doubled = /(\\w+) \\1$/;"],
      recommended: true,
    },
    messages: {
      inside: "`{{reference}}` is always empty, because it is inside the group `{{group}}` that it refers to.",
      otherBranch: "`{{reference}}` is always empty, because a `|` separates it from the group `{{group}}`.",
      tooEarly: "`{{reference}}` is always empty, because it is matched before the group `{{group}}`.",
      negated:
        "`{{reference}}` is always empty, because `(?!…)` and `(?<!…)` discard what the group `{{group}}` captured.",
    },
  },
  create(context) {
    return {
      Program() {
        for (const regex of regexesOf(context.sourceCode)) {
          const tree = /\\[1-9k]/.test(regex.pattern) && regex.tree;
          if (!tree) continue;
          dryRun(tree, (reference, stateOf) => {
            // Groups in different alternatives can share a name.
            const groups = [reference.resolved].flat();
            const state = stateOf(groups[0]!);
            if (state === "captured" || groups.some((group) => stateOf(group) === "captured")) return;
            context.report({
              node: regex.node,
              messageId: state,
              data: { reference: reference.raw, group: groups[0]!.raw },
            });
          });
        }
      },
    };
  },
});

/**
 * Goes through a pattern in the order in which it is matched (ECMAScript, section 22.2.2), and keeps the state of each
 * group. One pass is enough for a repeated part, because each repetition first clears the captures in it.
 */
function dryRun(
  pattern: AST.Pattern,
  onReference: (reference: AST.Backreference, stateOf: (group: Group) => State) => void,
): void {
  const states = new Map<Group, State>();

  function mark(groups: Group[], state: State): Group[] {
    for (const group of groups) states.set(group, state);
    return groups;
  }

  /** Returns the groups that the alternatives may have captured. */
  function choose({ alternatives }: { alternatives: AST.Alternative[] }, isBackward: boolean): Group[] {
    const captures = alternatives.flatMap(({ elements }) => {
      const sequence = isBackward ? elements.toReversed() : elements;
      return mark(
        sequence.flatMap((element) => match(element, isBackward)),
        "otherBranch",
      );
    });
    return mark(captures, "captured");
  }

  /** Returns the groups that the element may have captured. */
  function match(element: AST.Element, isBackward: boolean): Group[] {
    switch (element.type) {
      case "Backreference":
        onReference(element, (group) => states.get(group) ?? "tooEarly");
        return [];
      case "CapturingGroup":
        states.set(element, "inside");
        return mark([...choose(element, isBackward), element], "captured");
      case "Group":
        return choose(element, isBackward);
      case "Quantifier":
        return match(element.element, isBackward);
      case "Assertion": {
        if (!("alternatives" in element)) return [];
        const captures = choose(element, element.kind === "lookbehind");
        if (!element.negate) return captures;
        mark(captures, "negated");
        return [];
      }
      default:
        return [];
    }
  }

  choose(pattern, false);
}
