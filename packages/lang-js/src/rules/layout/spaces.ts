/** Reports and fixes for rules that want a space, or none, beside a token. */
import type { Fix, Range } from "@polyglint/core";
import type { Context, SourceCode } from "../../define-rule.js";
import { hasLineBreak, hasSpace, type Side } from "./gaps.js";

export const SPACE_MESSAGES = {
  missingSpace: "Put a space {{side}} `{{token}}`.",
  unwantedSpace: "Remove the space {{side}} `{{token}}`.",
};

export type SpaceContext = Pick<Context<unknown, keyof typeof SPACE_MESSAGES>, "sourceCode" | "report">;

/** Whether the neighbour is on the token's line and spaced otherwise than is wanted. */
export function isMisspaced(sourceCode: SourceCode, { gap }: Side, wanted: boolean): boolean {
  return hasSpace(sourceCode, gap) !== wanted && !hasLineBreak(sourceCode, gap);
}

export function checkSpace(context: SpaceContext, side: Side, wanted: boolean): void {
  if (isMisspaced(context.sourceCode, side, wanted)) reportSpace(context, side, wanted);
}

/** Unless `range` says otherwise, a missing space is reported at the token and an unwanted one where it is. */
export function reportSpace(context: SpaceContext, side: Side, wanted: boolean, range?: Range): void {
  const { sourceCode } = context;
  context.report({
    range: range ?? (wanted ? side.token : side.gap),
    messageId: wanted ? "missingSpace" : "unwantedSpace",
    data: { side: side.name, token: sourceCode.text.slice(...side.token) },
    fix: () => (wanted ? { range: side.space, text: " " } : closeGap(sourceCode, side.gap)),
  });
}

/** Keeps the gap's comments. One that runs to the end of its line would swallow the next token. */
function closeGap(sourceCode: SourceCode, range: Range): Fix | null {
  const comments = sourceCode.getCommentsInside({ range });
  if (comments.some(({ type }) => type !== "Block")) return null;
  return { range, text: comments.map((comment) => sourceCode.getText(comment)).join("") };
}
