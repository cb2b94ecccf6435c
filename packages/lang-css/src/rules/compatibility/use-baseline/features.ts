/** The features that a piece of CSS uses. An `@supports` condition tests for those that it uses itself. */
import type { Range } from "@polyglint/core";
import type { FeatureKind } from "../../../facts/types.js";
import type { Component } from "../../../syntax/ast.js";
import { flatten, isOperator, keywordOf } from "../../../syntax/queries.js";

export interface Feature {
  kind: FeatureKind;
  name: string;
  range: Range;
}

export function featuresOfValue(property: string, components: readonly Component[]): Feature[] {
  const features: Feature[] = [];
  for (const part of flatten(components)) {
    const { range } = part;
    // `alpha(opacity=50)` is a filter of Internet Explorer, and not the function of that name.
    if (part.type === "Function" && isOperator(part.children[1], "=")) continue;
    if (part.type === "Function") features.push({ kind: "function", name: part.name, range });
    else if (part.type === "Dimension") features.push({ kind: "unit", name: part.unit, range });
    else if (part.type === "Identifier" && part.parent?.type !== "Function") {
      features.push({ kind: "value", name: `${property}: ${part.value.toLowerCase()}`, range });
    }
  }
  return features;
}

/** The name in each `(name)` and `(name: value)`. */
export function featuresOfMediaQuery(components: readonly Component[]): Feature[] {
  return flatten(components).flatMap((part): Feature | [] => {
    const first = part.type === "Group" ? part.children[0] : undefined;
    const name = keywordOf(first);
    return first && name !== undefined ? { kind: "mediaCondition", name, range: first.range } : [];
  });
}

/** What a browser has if it passes the condition. That is nothing of what stands after a `not`. */
export function featuresOfCondition(condition: readonly Component[]): Feature[] {
  return condition.flatMap((part, index): Feature[] => {
    if (!("children" in part) || keywordOf(condition[index - 1]) === "not") return [];
    const { children, range } = part;
    if (part.type === "Function") return part.name === "selector" ? featuresOfSelector(children) : [];
    const name = keywordOf(children[0]);
    if (name === undefined || !isOperator(children[1], ":")) return featuresOfCondition(children);
    return [{ kind: "property", name, range }, ...featuresOfValue(name, children.slice(2))];
  });
}

function featuresOfSelector(components: readonly Component[]): Feature[] {
  return flatten(components).flatMap((part, index, all): Feature | [] => {
    const { range } = part;
    if (isOperator(part, "&")) return { kind: "selector", name: "nesting", range };
    const name = part.type === "Function" ? part.name : keywordOf(part);
    return name !== undefined && isOperator(all[index - 1], ":") ? { kind: "selector", name, range } : [];
  });
}
