/** Roundabout ways to ask whether a string has a part, and the call that asks it directly. */
import type { FixFunction } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { argumentText, asWritten, textAs } from "../../helpers/fixes/code.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { type Regex, regexesOf } from "../../helpers/regex/regexes.js";
import { constantInitializerOf, variableOf } from "../../helpers/scopes/variables.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { textWithParentheses } from "../../helpers/text/parentheses.js";
import { methodCallOf } from "../../types/questions/method-calls.js";
import { isString, mustBe } from "../../types/questions/parts.js";
import type { Types } from "../../types/types.js";

export interface Search {
  subject: Node;
  method: "includes" | "startsWith" | "endsWith";
  /** The arguments: nodes of the old code, or new code. */
  needles: readonly (Node | string)[];
  isNegated?: boolean;
}

/** A search for a fixed text, by the method that can do it. */
export interface FixedSearch {
  method: Search["method"];
  text: string;
}

export function isSurelyString(types: Types, node: Node): boolean {
  return mustBe(types.constrainedTypeOf(node), isString);
}

/** The regular expression that an expression spells, or that a constant holds. */
export function regexAt(sourceCode: SourceCode, node: Node): Regex | undefined {
  const variable = node.type === "Identifier" ? variableOf(sourceCode, node) : undefined;
  const value = variable ? constantInitializerOf(variable) : node;
  return regexesOf(sourceCode).find((regex) => regex.node === value);
}

/** What a regular expression looks for, if that is a fixed text with at most one anchor. */
export function fixedSearchOf(sourceCode: SourceCode, node: Node): FixedSearch | undefined {
  const regex = regexAt(sourceCode, node);
  const [only, other] = regex?.tree?.alternatives ?? [];
  // `g` and `y` make a search depend on the one before.
  if (!only || other || regex?.flags === undefined || /[giy]/.test(regex.flags)) return undefined;
  const shape = only.elements.map(({ type, raw }) => (type === "Character" ? "c" : type === "Assertion" ? raw : "?"));
  const [isFixed, start, end] = /^(\^)?c+(\$)?$/.exec(shape.join("")) ?? [];
  if (!isFixed || (start && end) || ((start ?? end) && regex.flags.includes("m"))) return undefined;
  const text = only.elements
    .map((each) => (each.type === "Character" ? String.fromCodePoint(each.value) : ""))
    .join("");
  return { method: start ? "startsWith" : end ? "endsWith" : "includes", text };
}

/** The parts of `/text/.test(subject)`. */
export function fixedTestOf(sourceCode: SourceCode, node: Node): (FixedSearch & { subject: Node }) | undefined {
  const test = methodCallOf(sourceCode, node);
  const [subject, surplus] = test?.call.arguments ?? [];
  if (test?.name !== "test" || !subject || subject.type === "SpreadElement" || surplus) return undefined;
  const search = fixedSearchOf(sourceCode, test.object);
  return search && { ...search, subject };
}

/** Puts the direct call in the place of a node, unless a comment would be lost. */
export function searching(sourceCode: SourceCode, node: Node, search: Search): FixFunction {
  const { subject, method, needles, isNegated } = search;
  return (fixer) => {
    const kept = needles.filter((needle) => typeof needle !== "string");
    if (hasCommentsOutside(sourceCode, node, subject, ...kept)) return null;
    const list = needles.map((each) => (typeof each === "string" ? each : argumentText(sourceCode, each)));
    const text = `${isNegated ? "!" : ""}${accessOf(sourceCode, subject)}${method}(${list.join(", ")})`;
    return replaceExpression(sourceCode, fixer, node, { text, form: isNegated ? "Unary" : "Call" });
  };
}

/** A subject and the dot after it. An access that is there already keeps its `?.` and its line break. */
function accessOf(sourceCode: SourceCode, subject: Node): string {
  const { parent } = subject;
  if (parent?.type !== "MemberExpression") return `${textAs("Call", asWritten(sourceCode, subject))}.`;
  if (parent.computed) return textWithParentheses(sourceCode, subject) + (parent.optional ? "?." : ".");
  return sourceCode.text.slice(parent.range[0], parent.property.range[0]);
}
