/** The comments that speak to TypeScript's compiler. */
import type { Comment } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { LINE_BREAK } from "../text/lines.js";

const FOR_NEXT_LINE = ["ts-expect-error", "ts-ignore"] as const;
const FOR_FILE = ["ts-check", "ts-nocheck"] as const;

export interface CheckDirective {
  comment: Comment;
  name: (typeof FOR_NEXT_LINE | typeof FOR_FILE)[number];
  /** All that follows the name in the comment. */
  description: string;
}

export interface ReferenceDirective {
  comment: Comment;
  attributes: Map<string, string>;
}

/** The comments that turn type checking on or off. The name must be the first word on the comment's last line. */
export function checkDirectives(sourceCode: SourceCode): CheckDirective[] {
  if (!sourceCode.text.includes("@ts-")) return [];
  return sourceCode.getAllComments().flatMap((comment) => {
    const line = comment.value.split(LINE_BREAK).at(-1)!;
    const at = line.indexOf("@");
    const names = at < 0 ? [] : namesAfter(line.slice(0, at).trimEnd(), comment);
    const name = names.find((candidate) => line.startsWith(candidate, at + 1));
    return name ? { comment, name, description: line.slice(at + 1 + name.length) } : [];
  });
}

/** The rest of a line, and the blank lines and line comments after it. */
const UP_TO_NEXT_CODE = /.*(?:\s|\/\/.*)*/y;

/** The lines whose type errors a `@ts-ignore` or a `@ts-expect-error` hides. */
export function uncheckedLines(sourceCode: SourceCode): Set<number> {
  const directives = checkDirectives(sourceCode).filter(({ name }) => FOR_NEXT_LINE.some((each) => each === name));
  return new Set(
    directives.map(({ comment }) => {
      UP_TO_NEXT_CODE.lastIndex = comment.range[1];
      UP_TO_NEXT_CODE.test(sourceCode.text);
      return sourceCode.getLineFromIndex(UP_TO_NEXT_CODE.lastIndex);
    }),
  );
}

/** The margin is what stands before the `@`. It may only draw out the comment's own punctuation. */
function namesAfter(margin: string, { type }: Comment): readonly CheckDirective["name"][] {
  if (type === "Block") return /[^*/]/.test(margin.trimStart()) ? [] : FOR_NEXT_LINE;
  if (margin === "" || margin === "/") return [...FOR_NEXT_LINE, ...FOR_FILE];
  return /[^/]/.test(margin) ? [] : FOR_NEXT_LINE;
}

/** The `/// <reference … />` tags of a file. */
export function referenceDirectives(sourceCode: SourceCode): ReferenceDirective[] {
  if (!sourceCode.text.includes("<reference")) return [];
  return sourceCode
    .getAllComments()
    .filter((comment) => isInHeader(sourceCode, comment) && tagOf(comment) === "<reference")
    .map((comment) => {
      const pairs = [...comment.value.matchAll(/\s(?<name>[\w-]+)\s*=\s*(?<quoted>"[^"]*"|'[^']*')/g)];
      return { comment, attributes: new Map(pairs.map(({ groups }) => [groups!.name!, groups!.quoted!.slice(1, -1)])) };
    });
}

function tagOf({ type, value }: Comment): string | undefined {
  return type === "Line" && value.startsWith("/") ? value.slice(1).trimStart().split(/\s/, 1)[0] : undefined;
}

/** Whether a comment is above the first statement. Only there does the compiler heed one about the whole file. */
export function isInHeader({ ast }: SourceCode, comment: Comment): boolean {
  return comment.range[0] < (ast.body[0]?.range[0] ?? Infinity);
}
