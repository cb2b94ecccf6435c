import type { RuleData } from "../src/formats/html/data.js";
import { h } from "./dom.js";

/** Leads to the rule's own page if it has one, or else to its entry in the reference. */
export function ruleLink({ id, url, description }: RuleData, index: number): HTMLElement {
  if (url) return h("a", { href: url, target: "_blank", rel: "noreferrer", title: description }, id);
  return description ? h("a", { href: `#rule-${index}`, title: description }, id) : h("span", {}, id);
}

export function ruleReference(rules: readonly RuleData[]): HTMLElement | false {
  const entries = [...rules.entries()]
    .filter(([, { description, url }]) => description || url)
    .sort(([, a], [, b]) => a.id.localeCompare(b.id))
    .map(([index, rule]) =>
      h(
        "div",
        { className: "rule", id: `rule-${index}` },
        h("h3", {}, rule.url ? ruleLink(rule, index) : rule.id),
        prose(rule.description),
        prose(rule.why),
      ),
    );
  return entries.length > 0 && h("section", { className: "card", id: "rules" }, h("h2", {}, "Rules"), ...entries);
}

/** Rules' docs put code in backticks. */
function prose(text: string): HTMLElement {
  return h("p", {}, ...text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? h("code", {}, part) : part)));
}
