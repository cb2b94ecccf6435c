import type { Node } from "../../../ast/index.js";
import { classLayouts } from "./classes.js";
import { expressionLayouts } from "./expressions.js";
import { functionLayouts } from "./functions.js";
import { jsxLayouts } from "./jsx.js";
import type { Layout, Page } from "./layout.js";
import { moduleLayouts } from "./modules.js";
import type { Hangings } from "./plan.js";
import { statementLayouts } from "./statements.js";
import { NONE } from "./token-table.js";
import { hasPlainBody, isMember, typeScriptLayouts } from "./typescript.js";

const layouts = new Map(
  Object.entries({
    ...statementLayouts,
    ...expressionLayouts,
    ...functionLayouts,
    ...classLayouts,
    ...moduleLayouts,
    ...jsxLayouts,
    ...typeScriptLayouts,
  }) as [string, Layout][],
);

/** The tokens of a node that is ignored or has no layout, except for those that hang from `bound` or a later token. */
interface Exemption {
  first: number;
  last: number;
  bound: number;
}

/** Finds what each token hangs from. `nodes` are all of the file, each before its children. */
export function hangingsOf(nodes: readonly Node[], ignored: ReadonlySet<Node>, page: Page): Hangings {
  const { tokens, plan } = page;
  const ignoredStarts = new Set([...ignored].map((node) => tokens.first(node)));
  const exemptions: Exemption[] = [];
  /** The last node that fits on one line. All its tokens are at one level, so the nodes in it have nothing to add. */
  let flatFirst = NONE;
  let flatLast = NONE;
  for (const node of nodes) {
    const first = tokens.first(node);
    const last = tokens.last(node);
    const layout = node.type === "TSTypeLiteral" && !hasPlainBody(node, tokens) ? undefined : layouts.get(node.type);
    if (ignored.size > 0 && ignored.has(node)) {
      exemptions.push({ first, last, bound: first });
    } else if (!layout) {
      plan.hangAll(first + 1, last, NONE, 0);
      exemptions.push({ first: isMember(node, tokens) ? first + 1 : first, last, bound: first });
    } else if (first < last && node.parent && (first < flatFirst || last > flatLast)) {
      if (ignored.size === 0 || !ignoredStarts.has(first)) plan.hangAll(first + 1, last, first, 0);
      layout(node, page);
      if (ignored.size > 0 || tokens.line(first) !== tokens.endLine(last)) continue;
      flatFirst = first;
      flatLast = last;
    }
  }
  const hangings = plan.settle();
  applyExemptions(hangings, exemptions, page);
  indentParenthesized(hangings, page);
  return hangings;
}

/** Lets the lines of an exempt node stand anywhere. The nodes in it are still checked, relative to those lines. */
function applyExemptions({ anchors, levels }: Hangings, exemptions: Exemption[], { tokens, plan }: Page): void {
  exemptions.sort((a, b) => a.first - b.first || b.last - a.last);
  const enclosing: Exemption[] = [];
  let next = 0;
  for (let token = 0; token < tokens.count; token++) {
    while (next < exemptions.length && exemptions[next]!.first <= token) enclosing.push(exemptions[next++]!);
    while (enclosing.length > 0 && enclosing.at(-1)!.last < token) enclosing.pop();
    if (enclosing.length === 0 || anchors[token]! >= enclosing.at(-1)!.bound) continue;
    const leader = tokens.leader(token);
    if (leader === token) {
      plan.release(token);
    } else {
      anchors[token] = leader;
      levels[token] = 0;
    }
  }
}

/** The tree has no nodes for parentheses, so what they hold is indented once the nodes have had their say. */
function indentParenthesized({ anchors, levels }: Hangings, { tokens, plan }: Page): void {
  const enclosing: number[] = [];
  let innermost = NONE;
  for (let token = 0; token < tokens.count; token++) {
    const partner = tokens.partner(token);
    if (partner !== NONE && partner < token) {
      anchors[token] = partner;
      levels[token] = 0;
      if (partner === innermost) innermost = enclosing.pop()!;
      continue;
    }
    if (innermost !== NONE && anchors[token]! <= innermost && !tokens.isComment(token)) {
      anchors[token] = innermost;
      levels[token] = 1;
    }
    if (partner !== NONE && !plan.listParentheses.has(token)) {
      enclosing.push(innermost);
      innermost = token;
    }
  }
}
