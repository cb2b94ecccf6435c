import type { Comment } from "@polyglint/lang-js";

interface DisableDirective {
  type: string;
  node: Comment;
  value: string;
  justification: string;
}

interface Form {
  /** What it does to reports, if it turns them off or on. */
  type?: string;
  /** Whether it may be a `//` comment. */
  inLineComment?: boolean;
  onOneLine?: boolean;
}

/** The configuration comments in ESLint's manual, by their first word. */
const FORMS = new Map<string, Form>([
  // "Configure Rules"
  ["eslint", {}],
  ["eslint-disable", { type: "disable" }],
  ["eslint-enable", { type: "enable" }],
  ["eslint-disable-line", { type: "disable-line", inLineComment: true, onOneLine: true }],
  ["eslint-disable-next-line", { type: "disable-next-line", inLineComment: true }],
  // "Configure Language Options"
  ["global", {}],
  ["globals", {}],
  ["eslint-env", {}],
  // The rule `no-unused-vars`
  ["exported", {}],
]);

export function inlineConfigComments(comments: readonly Comment[]): Comment[] {
  return comments.filter((comment) => formOf(comment));
}

/** There are no `problems`, because core reports a malformed directive itself. */
export function disableDirectivesIn(comments: readonly Comment[]): { problems: []; directives: DisableDirective[] } {
  const directives = comments.flatMap((node) => {
    const { type, onOneLine } = formOf(node) ?? {};
    if (!type || (onOneLine && /[\n\r\u2028\u2029]/.test(node.value))) return [];
    return { type, node, ...argumentsOf(node) };
  });
  return { problems: [], directives };
}

/** The first word of a configuration comment. None for any other comment. */
export function labelOf(comment: Comment): string | undefined {
  return formOf(comment) && firstWordOf(comment.value);
}

function firstWordOf(text: string): string {
  return /\S+/.exec(text)?.[0] ?? "";
}

function formOf({ type, value }: Comment): Form | undefined {
  const form = FORMS.get(firstWordOf(value));
  return type === "Block" || (type === "Line" && form?.inLineComment) ? form : undefined;
}

/** A word of two or more dashes, with white space after it, ends the list of rules and starts the description. */
function argumentsOf({ value }: Comment): Pick<DisableDirective, "value" | "justification"> {
  const [, ...words] = value.match(/\S+\s*/g) ?? [];
  const dashes = words.findIndex((word) => /^--+\s/.test(word));
  const [rules, description] = dashes === -1 ? [words, []] : [words.slice(0, dashes), words.slice(dashes + 1)];
  return { value: rules.join("").trim(), justification: description.join("").trim() };
}
