import type { AST } from "@eslint-community/regexpp";
import { defineRule } from "../../define-rule.js";
import { regexesOf } from "../../helpers/regex/regexes.js";

type Reason = "inside" | "otherBranch" | "tooEarly" | "negated";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow backreferences to a group that cannot have matched",
      why: "Such a backreference always matches the empty string, so the pattern does less than it seems to.",
      bad: ["/\\1(a)/;", "/(a)|\\1/;", "/(a\\1)/;"],
      good: ["/(a)\\1/;", "/(?<=\\1(a))b/;"],
      recommended: true,
    },
    messages: {
      inside: "{{reference}} is always empty: it is inside its own group, {{group}}.",
      otherBranch: "{{reference}} is always empty: {{group}} is in another alternative.",
      tooEarly: "{{reference}} is always empty: it is matched before {{group}}.",
      negated: "{{reference}} is always empty: {{group}} is in a negative lookaround, which keeps no captures.",
    },
  },
  create(context) {
    return {
      Program() {
        for (const regex of regexesOf(context.sourceCode)) {
          if (!/\\[1-9k]/.test(regex.pattern)) continue;
          regex.visit({
            onBackreferenceEnter(reference) {
              const groups = [reference.resolved].flat();
              const reasons = groups.map((group) => whyEmpty(reference, group));
              if (reasons.includes(undefined)) return;
              const data = { reference: reference.raw, group: groups[0]!.raw };
              context.report({ node: regex.node, messageId: reasons[0]!, data });
            },
          });
        }
      },
    };
  },
});

function whyEmpty(reference: AST.Backreference, group: AST.CapturingGroup): Reason | undefined {
  const aroundReference = ancestorsOf(reference);
  if (aroundReference.includes(group)) return "inside";
  const aroundGroup = ancestorsOf(group);
  const split = aroundGroup.findIndex((node) => aroundReference.includes(node));
  const aroundBoth = aroundGroup.slice(split);
  if (aroundBoth[0]?.type !== "Alternative") return "otherBranch";
  // A lookbehind is matched from right to left.
  const isBackwards = aroundBoth.find(isLookaround)?.kind === "lookbehind";
  if (isBackwards ? group.start < reference.start : reference.start < group.start) return "tooEarly";
  return aroundGroup.slice(0, split).some((node) => isLookaround(node) && node.negate) ? "negated" : undefined;
}

/** From the parent outwards. */
function ancestorsOf({ parent }: AST.Node): AST.Node[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

function isLookaround(node: AST.Node): node is AST.LookaroundAssertion {
  return node.type === "Assertion" && (node.kind === "lookahead" || node.kind === "lookbehind");
}
