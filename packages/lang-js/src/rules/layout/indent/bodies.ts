import type { BlockStatement, ClassBody, Node, TSInterfaceBody, TSModuleBlock } from "../../../ast/index.js";
import type { Page } from "./layout.js";
import { layOutList } from "./lists.js";
import type { ListStyle } from "./options.js";

type Block = BlockStatement | ClassBody | TSInterfaceBody | TSModuleBlock;

const STATEMENT_LISTS = new Set(["Program", "BlockStatement", "StaticBlock", "SwitchCase", "TSModuleBlock"]);

/** Puts the braces at the level of the construct that they belong to, however its head is wrapped. */
export function layOutBlock(node: Block, listStyle: ListStyle, page: Page): void {
  const { tokens, plan } = page;
  const open = tokens.first(node);
  if (!STATEMENT_LISTS.has(node.parent.type)) plan.hang(open, tokens.first(node.parent), 0);
  layOutList(node.body, open, tokens.last(node), listStyle, page);
}

/** Indents a body that has no braces under what introduces it, such as `else` or `=>`. */
export function layOutBareBody(body: Node, { tokens, plan }: Page): void {
  if (body.type === "BlockStatement") return;
  let first = tokens.first(body);
  let last = tokens.last(body);
  while (tokens.is(tokens.before(first), "(") && tokens.is(tokens.after(last), ")")) {
    first = tokens.before(first);
    last = tokens.after(last);
  }
  plan.hangAll(first, last, tokens.before(first), 1);
}
