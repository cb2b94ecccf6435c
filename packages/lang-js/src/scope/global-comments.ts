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

const LABEL = /^\s*(globals?|exported)\s/;
const REASON = /\s-{2,}\s/;

/** Reads the block comments `global a, b:writable`, `globals …` and `exported a, b`. */
export function readGlobalComments(comments: readonly Comment[]): GlobalComments {
  const found: GlobalComments = { globals: new Map(), exported: [] };
  for (const comment of comments) {
    const label = comment.type === "Block" ? LABEL.exec(comment.value) : null;
    if (!label) continue;
    const [list = ""] = comment.value.slice(label[0].length - 1).split(REASON, 1);
    if (label[1] === "exported") found.exported.push(...list.split(",").map(unquote));
    else addGlobals(found.globals, list, comment);
  }
  return found;
}

function addGlobals(globals: Map<string, CommentedGlobal>, list: string, comment: Comment): void {
  for (const [, name = "", setting] of list.matchAll(/([^\s,:]+)(?:\s*:\s*([^\s,]*))?/g)) {
    // An entry with an unknown setting defines nothing, so that `no-undef` brings the slip to light.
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
