import type { Comment } from "@polyglint/lang-js";

interface DisableDirective {
  type: string;
  node: Comment;
  value: string;
  justification: string;
}

const IN_BLOCK = /^\s*(?:eslint(?:-env|-enable|-disable(?:(?:-next)?-line)?)?|exported|globals?)(?:\s|$)/;
const IN_LINE = /^\s*eslint-disable(?:-next)?-line(?:\s|$)/;
const DISABLE = /^\s*eslint-(enable|disable(?:(?:-next)?-line)?)(?=\s|$)(.*?)(?:\s-{2,}\s(.*))?$/s;

/** The comments that ESLint takes for directives. */
export function inlineConfigComments(comments: readonly Comment[]): Comment[] {
  return comments.filter(({ type, value }) => (type === "Block" ? IN_BLOCK : IN_LINE).test(value));
}

/** Core reports a malformed directive by itself, so there are no `problems`. */
export function disableDirectivesIn(comments: readonly Comment[]): { problems: []; directives: DisableDirective[] } {
  const directives = inlineConfigComments(comments).flatMap((node) => {
    const [, type, value = "", justification = ""] = DISABLE.exec(node.value) ?? [];
    return type ? { type, node, value: value.trim(), justification: justification.trim() } : [];
  });
  return { problems: [], directives };
}
