import type { Node, NodeMap } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import type { Style } from "./options.js";
import type { Plan } from "./plan.js";
import type { TokenTable } from "./token-table.js";

/** One file, while its nodes are laid out. */
export interface Page {
  sourceCode: SourceCode;
  style: Style;
  tokens: TokenTable;
  plan: Plan;
}

/** Adds to the plan what a node asks of its tokens. Before it runs, they are all at the level of the first. */
export type Layout<N = Node> = (node: N, page: Page) => void;

export type Layouts = { [Type in keyof NodeMap]?: Layout<NodeMap[Type]> };

/** For a node whose lines all stay at the level of its first. */
export function flush(): void {}
