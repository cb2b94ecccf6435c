/** Joins the global scope of a region with those of its peers. */
import type { Embedding, ParseContext, Region } from "@polyglint/core";
import knownGlobals from "globals";
import type { SourceCode } from "../define-rule.js";
import type { JsOptions } from "../options.js";
import type { GlobalTable } from "./configured-globals.js";
import { SharedNames } from "./shared-names.js";
import type { GlobalAccess, GlobalScope, ScopeManager } from "./types.js";

type Context = ParseContext<JsOptions>;
type Analyze = (sourceCode: SourceCode, context: Context) => ScopeManager;

const namesByGroup = new WeakMap<readonly Region[], SharedNames>();

/** Analyses a group once, when the first of its regions needs scopes. That one's own analysis is given. */
export function sharedNamesOf(
  embedding: Embedding,
  own: { sourceCode: SourceCode; context: Context; scope: GlobalScope },
  analyze: Analyze,
): SharedNames {
  const { peers, region } = embedding;
  let names = namesByGroup.get(peers);
  if (names) return names;
  namesByGroup.set(peers, (names = new SharedNames()));

  if (region.group !== undefined) names.addScript(region, own.sourceCode, own.scope, own.context.inlineConfig);
  names.addUnparsed(region.surroundings?.unparsedCode ?? "");
  for (const peer of peers) {
    if (peer === region) continue;
    const parsed = embedding.parsePeer(peer) as { sourceCode: SourceCode; context: Context } | undefined;
    if (!parsed) names.addUnparsed(peer.text);
    else
      names.addScript(
        peer,
        parsed.sourceCode,
        analyze(parsed.sourceCode, parsed.context).globalScope,
        parsed.context.inlineConfig,
      );
  }
  return names;
}

/** Of the names that a region uses and does not declare, those that its peers or its host supply. */
export function suppliedGlobals(
  scope: GlobalScope,
  region: Region,
  names: SharedNames,
  configured: GlobalTable,
): Map<string, GlobalAccess> {
  const platforms: Readonly<Record<string, Readonly<Record<string, boolean>>>> = knownGlobals;
  const platform = platforms[region.surroundings?.platform ?? ""] ?? {};
  const supplied = new Map<string, GlobalAccess>();
  for (const {
    identifier: { name },
  } of scope.through) {
    if (scope.set.has(name)) continue;
    if (names.elsewhere("declares", name, region)) supplied.set(name, "writable");
    else if (configured.has(name)) continue;
    else if (Object.hasOwn(platform, name)) supplied.set(name, platform[name] ? "writable" : "readonly");
    else if (region.surroundings?.names?.has(name)) supplied.set(name, "writable");
  }
  return supplied;
}

/** Tells the variables that a region declares what other code does with them. */
export function markSharedVariables({ scopes }: ScopeManager, region: Region, names: SharedNames): void {
  for (const { type, variables } of scopes) {
    for (const variable of variables) {
      const { name, defs, eslintExported } = variable;
      if (defs.length === 0 && !variable.eslintExplicitGlobal) continue;
      if (type !== "global" && !names.isInUnparsedCode(name)) continue;
      if (region.hasUnseenPeers || names.elsewhere("reads", name, region)) variable.eslintUsed = true;
      variable.isAssignedElsewhere ||=
        Boolean(eslintExported || region.hasUnseenPeers) || names.elsewhere("writes", name, region);
    }
  }
}
