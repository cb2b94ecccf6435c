import type { Comment } from "../ast/index.js";
import { accessOf } from "./configured-globals.js";
import type { GlobalAccess } from "./types.js";

export interface CommentedGlobal {
  /** What the last of the comments says. */
  access: GlobalAccess | "off";
  comments: Comment[];
}

export interface GlobalComments {
  globals: Map<string, CommentedGlobal>;
  exported: string[];
}

interface CommentText {
  type?: string | undefined;
  value: string;
}

const LABEL = /^\s*(globals?|exported)\s/;
const ENTRY = /([^\s,:]+)(?:\s*:\s*([^\s,]*))?/g;
const REASON = /\s-{2,}\s/;

/** Reads the block comments `global a, b:writable`, `globals …` and `exported a, b`. */
export function readGlobalComments(comments: readonly Comment[]): GlobalComments {
  const found: GlobalComments = { globals: new Map(), exported: [] };
  for (const comment of comments) {
    const directive = directiveIn(comment);
    if (directive?.label === "exported") found.exported.push(...directive.list.split(",").map(unquote));
    else if (directive) addGlobals(found.globals, directive.list, comment);
  }
  return found;
}

export function isGlobalComment(comment: CommentText): boolean {
  return directiveIn(comment) !== undefined;
}

export function mistakeInGlobalComment(comment: Comment): string | undefined {
  const directive = directiveIn(comment);
  if (!directive || directive.label === "exported") return undefined;
  const [, name, setting] = [...directive.list.matchAll(ENTRY)].find((entry) => entry[2] && !accessOf(entry[2])) ?? [];
  return name && `The global "${name}" can be "readonly", "writable" or "off", but not "${setting}".`;
}

function directiveIn({ type, value }: CommentText): { label: string; list: string } | undefined {
  const match = type === "Block" ? LABEL.exec(value) : null;
  return match ? { label: match[1]!, list: value.slice(match[0].length - 1).split(REASON, 1)[0]! } : undefined;
}

function addGlobals(globals: Map<string, CommentedGlobal>, list: string, comment: Comment): void {
  for (const [, name = "", setting] of list.matchAll(ENTRY)) {
    const access = setting ? accessOf(setting) : "readonly";
    if (!access) continue;
    const comments = globals.get(name)?.comments ?? [];
    if (comments.at(-1) !== comment) comments.push(comment);
    globals.set(name, { access, comments });
  }
}

function unquote(entry: string): string {
  return entry.trim().replace(/^(["'])(.*)\1$/s, "$2");
}
