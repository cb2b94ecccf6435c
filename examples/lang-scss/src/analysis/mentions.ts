import type { Range } from "@polyglint/core";
import type { Token } from "../syntax/lexer.js";
import { type Node, typeOf } from "../syntax/nodes.js";
import { is, type Sheet, touch } from "../syntax/sheet.js";

/** A name at one place in the text. */
export interface Mention {
  kind: "variable" | "mixin" | "function";
  /** As written, without `$`. */
  name: string;
  range: Range;
  /**
   * `assign`: `$a: 1`. `define`: a mixin's or function's own name. `bind`: a parameter or a loop variable.
   * `use`: a read or a call. `probe`: `variable-exists(a)`. `foreign`: a member of another module, `theme.$a`.
   */
  role: "assign" | "define" | "bind" | "use" | "probe" | "foreign";
}

/** Words after which a parenthesis opens an expression or a map, not arguments. */
const OPERATORS = new Set(["and", "or", "not", "in", "from", "to", "through", "if"]);

/** The names in a node's own text, in source order. */
export function mentionsIn(node: Node, sheet: Sheet): Mention[] {
  const type = typeOf(node);
  const head = sheet.headOf(node);
  const definesName = type === "Mixin" || type === "Function";
  // In a selector or a custom property, only an interpolation is Sass.
  const isLiteral = node.type === "rule" || (node.type === "decl" && node.prop.startsWith("--"));
  const mentions: Mention[] = [];
  const parentheses: ("parameters" | "arguments" | "other")[] = [];
  let interpolations = 0;
  let bindsLoopVariables = type === "Each" || type === "For";

  head.forEach((token, index) => {
    const [before, after] = [head[index - 1], head[index + 1]];
    const { value, range } = token;
    const isMember = is(before, ".") && touch(before, token) && head[index - 2]?.type === "Word";
    const isOwnName = (definesName || type === "Include") && index === (isMember ? 3 : 1);
    const add = (kind: Mention["kind"], role: Mention["role"], name = value.replace(/^\$/, "")): void =>
      void mentions.push({ kind, name, range, role: isMember ? "foreign" : role });

    if (token.type === "InterpolationStart") interpolations++;
    else if (token.type === "InterpolationEnd") interpolations--;
    else if (isLiteral && interpolations === 0) return;
    else if (is(token, "(")) parentheses.push(kindOfParenthesis(head, index, parentheses.length === 0));
    else if (is(token, ")")) parentheses.pop();
    else if (token.type === "Variable") {
      const position = is(before, "(") || is(before, ",") ? parentheses.at(-1) : undefined;
      if (type === "VariableDeclaration" && index === 0) add("variable", "assign");
      else if (bindsLoopVariables || position === "parameters") add("variable", "bind");
      else add("variable", position === "arguments" && is(after, ":") ? "foreign" : "use");
    } else if (is(before, "(") && /^(?:global[-_])?variable[-_]exists$/.test(head[index - 2]?.value ?? "")) {
      add("variable", "probe", value.replace(/["']/g, ""));
    } else if (token.type === "Word") {
      if (value === "in" || value === "from") bindsLoopVariables = false;
      if (isOwnName && !is(after, ".")) add(type === "Function" ? "function" : "mixin", definesName ? "define" : "use");
      else if (is(after, "(") && touch(token, after)) add("function", "use");
    }
  });
  return mentions;
}

function kindOfParenthesis(head: Token[], index: number, isOutermost: boolean): "parameters" | "arguments" | "other" {
  const keyword = head[0]!.value;
  const before = head[index - 1];
  if (isOutermost && (keyword === "@mixin" || keyword === "@function" || before?.value === "using"))
    return "parameters";
  if (isOutermost && ["@include", "@content", "@use", "@forward"].includes(keyword)) return "arguments";
  const isCall = before?.type === "Word" && touch(before, head[index]);
  return isCall && (before.value === "if" || !OPERATORS.has(before.value)) ? "arguments" : "other";
}

/** Variables, mixins and functions have names of their own, and Sass reads `_` as `-` in all. */
export function keyOf({ kind, name }: Pick<Mention, "kind" | "name">): string {
  const normal = name.replaceAll("_", "-");
  return kind === "variable" ? `$${normal}` : `@${kind} ${normal}`;
}
