/** What the scripts of a page, or other regions of one group, do with the global names that they share. */
import type { Region } from "@polyglint/core";
import type { Node } from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";
import { staticPropertyName } from "../helpers/syntax/members.js";
import { readGlobalComments } from "./global-comments.js";
import type { GlobalScope } from "./types.js";

type Use = "declares" | "reads" | "writes";
type User = Region | "unknown";

const WINDOWS = new Set(["window", "globalThis", "self"]);
const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
/** An event attribute in markup that a script builds. */
const HANDLER_IN_STRING = /\son[a-z]+=\\?(["'])(.*?)\1/g;

export class SharedNames {
  readonly #users: Record<Use, Map<string, Set<User>>> = { declares: new Map(), reads: new Map(), writes: new Map() };
  /** The words of code that could not be analysed, which may mean local variables too. */
  readonly #unknown = new Set<string>();

  /** Whether any code but a region's own scope analysis does this with a name. */
  elsewhere(use: Use, name: string, region: Region): boolean {
    const users = this.#users[use].get(name);
    return this.#unknown.has(name) || (users !== undefined && users.size > (users.has(region) ? 1 : 0));
  }

  isInUnparsedCode(name: string): boolean {
    return this.#unknown.has(name);
  }

  addUnparsed(code: string): void {
    for (const word of code.match(WORD) ?? []) this.#unknown.add(word);
  }

  /** `scope` must not have its predefined globals yet. */
  addScript(region: Region, sourceCode: SourceCode, scope: GlobalScope, inlineConfig: boolean): void {
    for (const { name } of scope.variables) this.#add("declares", name, region);
    for (const [name, { access }] of readGlobalComments(inlineConfig ? sourceCode.getAllComments() : []).globals) {
      if (access !== "off") this.#add("declares", name, region);
    }
    for (const reference of scope.through.concat(scope.variables.flatMap(({ references }) => references))) {
      const { identifier } = reference;
      if (reference.isRead()) this.#add("reads", identifier.name, region);
      if (reference.isWrite()) this.#add("writes", identifier.name, region);
      if (WINDOWS.has(identifier.name)) this.#addWindowMember(identifier);
    }
    for (const [, , code = ""] of region.text.matchAll(HANDLER_IN_STRING)) {
      for (const word of code.match(WORD) ?? []) this.#add("reads", word, "unknown");
    }
  }

  /** `window.name` is the global, also for the script that says so. */
  #addWindowMember(window: Node): void {
    const member = window.parent;
    const name = member?.type === "MemberExpression" && member.object === window && staticPropertyName(member);
    if (!name) return;
    const isAssigned = member.parent.type === "AssignmentExpression" && member.parent.left === member;
    for (const use of isAssigned ? (["declares", "writes"] as const) : (["reads"] as const))
      this.#add(use, name, "unknown");
  }

  #add(use: Use, name: string, user: User): void {
    const users = this.#users[use];
    users.set(name, (users.get(name) ?? new Set<User>()).add(user));
  }
}
