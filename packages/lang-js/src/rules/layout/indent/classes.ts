import type { ClassNode, Decorator, Node, PropertyDefinition } from "../../../ast/index.js";
import { layOutBlock } from "./bodies.js";
import { flush, type Layouts, type Page } from "./layout.js";
import { layOutList } from "./lists.js";

export const classLayouts: Layouts = {
  Decorator: flush,
  MethodDefinition: flush,
  ClassDeclaration: layOutClassHead,
  ClassExpression: layOutClassHead,
  ClassBody: (node, page) => layOutBlock(node, 1, page),
  PropertyDefinition: layOutField,

  StaticBlock(node, page) {
    const { tokens, style } = page;
    layOutList(node.body, tokens.after(tokens.first(node)), tokens.last(node), style.StaticBlock.body, page);
  },
};

function layOutClassHead(node: ClassNode, { tokens, plan }: Page): void {
  if (node.superClass) {
    const keyword = tokens.before(tokens.firstWithParentheses(node.superClass));
    plan.hangAll(keyword, tokens.first(node.body) - 1, tokens.first(node), 1);
  }
  const [implemented] = node.implements ?? [];
  if (implemented) plan.release(tokens.before(tokens.first(implemented)));
}

function layOutField(node: PropertyDefinition, page: Page): void {
  const { tokens, plan } = page;
  const start = startAfterDecorators(node, page);
  const last = tokens.last(node);
  let anchor = tokens.first(node.key);
  if (node.computed) {
    const open = tokens.before(tokens.firstWithParentheses(node.key));
    anchor = tokens.following(node.key);
    plan.hang(open, start, 0);
    plan.enclose(open, anchor, 1);
  } else {
    plan.hang(anchor, start, 1);
  }
  if (node.value) {
    const value = tokens.firstWithParentheses(node.value);
    const equals = tokens.before(value);
    plan.hang(equals, anchor, 1);
    plan.hang(value, equals, 1);
    anchor = equals;
  }
  if (tokens.is(last, ";")) plan.hang(last, anchor, 1);
}

function startAfterDecorators(node: Node & { decorators?: Decorator[] }, { tokens }: Page): number {
  const decorator = node.decorators?.at(-1);
  return decorator ? tokens.after(tokens.last(decorator)) : tokens.first(node);
}
