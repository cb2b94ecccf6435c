import type { Fix, Range, RuleContext } from "@polyglint/core";
import type { MarkdownSyntax } from "../syntax/ast.js";
import { touchesSiteSyntax } from "./site-syntax.js";

export interface Finding<MessageId extends string> {
  range: Range;
  messageId: MessageId;
  data?: Record<string, unknown>;
  /** The author may have meant the text as it is written. */
  isDoubtful?: boolean;
  /** The fix. For a doubtful finding it is a suggestion with this message. */
  repair?: { edits: Fix[]; messageId: MessageId };
}

/** Reports markup that looks broken, unless the language options excuse it. */
export function reportMarkup<MessageId extends string>(
  context: RuleContext<MarkdownSyntax, unknown, MessageId>,
  { range, messageId, data = {}, isDoubtful = false, repair }: Finding<NoInfer<MessageId>>,
): void {
  const { skipDoubtfulMarkup, siteSyntax } = context.languageOptions;
  if ((isDoubtful && skipDoubtfulMarkup) || (siteSyntax && touchesSiteSyntax(context.sourceCode, range))) return;
  if (!repair) return context.report({ range, messageId, data });

  const fix = (): Fix[] => repair.edits;
  const remedy = isDoubtful ? { suggest: [{ messageId: repair.messageId, data, fix }] } : { fix };
  context.report({ range, messageId, data, ...remedy });
}
