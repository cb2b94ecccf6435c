/** Brackets indent the code that they hold by one level, and the closer stands under the opener. */
import { firstIndexWhere } from "@polyglint/core";
import type { Layout, Outline } from "./outline.js";

/** `margin` is what a placeholder is indented from if the text of the template before it spans lines. */
export function placeBrackets(
  open: number,
  depth: number | "off",
  margin: number,
  outline: Outline,
  layout: Layout,
): void {
  const { tokens, plan } = layout;
  const close = tokens.closer(open);
  const anchor = tokens.line(open) === tokens.endLine(open) ? open : margin;
  const { children } = outline;
  let next = firstIndexWhere(children.length, (index) => children[index]!.first > open);
  for (let token = tokens.after(open); token < close; token = tokens.after(token)) {
    const last = children[next]?.first === token ? children[next++]!.last : token;
    plan.hangAll(token, last, anchor, depth === "off" ? 0 : depth);
    token = last;
  }
  if (depth === "off") plan.release(tokens.after(open));
  plan.hang(close, anchor, 0);
}
