/** A part that carries its node on is indented from a landmark, and so is the joint that introduces the part. */
import type { Node } from "../../../ast/index.js";
import { firstIn, resolve, type Layout, type Outline, type Span } from "./outline.js";
import type { Continuation, Landmark, Placement, Shape } from "./shape.js";
import type { TokenTable } from "./token-table.js";

/** The tokens at which a part is attached to its node. */
interface Attachment {
  owner: Span;
  joint: number;
  /** The first token of the part, or the bracket that opens it. */
  start: number;
}

export function placeContinuations(shape: Shape, owner: Outline, layout: Layout): void {
  const { tokens } = layout;
  const { parts, semicolon, optionalBracket, trailingComments } = shape;

  if (semicolon && tokens.is(owner.last, ";")) {
    place(owner.last, owner.last, semicolon, attachmentAt(owner.last, owner, tokens), layout);
  }
  for (const field in parts) {
    const part = firstIn(owner.node, field);
    if (part && part.type !== "BlockStatement") placePart(Reflect.get(parts, field), part, owner, layout);
  }
  if (optionalBracket) {
    const bracket = owner.openers.find((open) => tokens.is(tokens.before(open), "?."));
    if (bracket !== undefined) attach(optionalBracket, attachmentAt(bracket, owner, tokens), bracket, layout);
  }
  if (trailingComments) placeTrailingComments(resolve(trailingComments, owner.node, layout) ?? 0, owner, layout);
}

function attachmentAt(start: number, owner: Span, tokens: TokenTable): Attachment {
  return { owner, joint: tokens.before(start), start };
}

function placePart(entry: Continuation, part: Node, owner: Span, layout: Layout): void {
  const { tokens, plan } = layout;
  const start = tokens.firstWithParentheses(part, owner.first);
  const joint = tokens.before(start);
  if (joint < owner.first || (entry.after && tokens.at(joint).value !== entry.after)) return;
  const last = entry.extent === "rest" ? owner.last : Math.max(tokens.last(part), tokens.closer(start));
  // The `[` of `a[b]` is both the joint and the start of the part.
  attach(entry, { owner, joint, start: tokens.is(joint, "[") ? joint : start }, last, layout);

  const sibling = entry.adjoins && firstIn(owner.node, entry.adjoins);
  if (sibling && tokens.shareLine(tokens.before(joint), start)) {
    plan.hang(start, tokens.firstWithParentheses(sibling), 0);
  }
  // In code without semicolons, the `;` that ends a body belongs, to the eye, to the statement after it.
  if (tokens.isGuard(last) && entry.extent !== "rest") plan.pin(last, owner.first);
}

/** Before a `}`, a comment may as well be about the node's parent, so it may stand anywhere. */
function placeTrailingComments(levels: number, { first, last }: Span, { tokens, plan }: Layout): void {
  const next = tokens.after(last);
  plan.hangAll(last + 1, next - 1, first, levels);
  if (tokens.is(next, "}")) plan.release(last + 1, next - 1);
}

function attach(entry: Continuation, at: Attachment, last: number, layout: Layout): void {
  const endOf = (first: number): number => (entry.extent === "first" ? first : last);
  if (entry.joint) place(at.joint, endOf(at.joint), entry.joint, at, layout);
  if (entry.part && at.start !== at.joint) place(at.start, endOf(at.start), entry.part, at, layout);
}

function place(first: number, last: number, placement: Placement, at: Attachment, layout: Layout): void {
  if (placement === "free") return layout.plan.release(first);
  const { by, punctuatorBy } = placement;
  const depth = resolve(
    punctuatorBy && layout.tokens.at(first).type === "Punctuator" ? punctuatorBy : by,
    at.owner.node,
    layout,
  );
  if (depth === undefined) return;
  // A part that is not indented goes with its joint.
  const landmark = depth === "off" && first > at.joint ? "joint" : placement.from;
  layout.plan.hangAll(first, last, locate(landmark, at, layout.tokens), depth === "off" ? 0 : depth);
  if (depth === "off" || placement.free) layout.plan.release(first);
}

function locate(landmark: Landmark, { owner, joint, start }: Attachment, tokens: TokenTable): number {
  if (landmark === "joint") return joint;
  const previous = tokens.before(joint);
  return landmark === "previous" || (landmark === "chain" && tokens.shareLine(previous, start))
    ? previous
    : owner.first;
}
