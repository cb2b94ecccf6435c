import type { RuleContext } from "../contracts/rule.js";
import type { Source } from "../source/source-code.js";

/** What the command line adds to a tree and a context for third-party rules, as far as rules commonly read it. */
export function withEslintView(context: RuleContext): RuleContext {
  const { sourceCode, filename, physicalFilename, cwd } = context;
  const { ast, tokens, tokensAndComments } = sourceCode;
  for (const item of [...(sourceCode as Source).tree.nodes, ...tokensAndComments])
    offer(item, "loc", () => sourceCode.getLoc(item));
  offer(ast, "tokens", () => tokens);
  offer(ast, "comments", () => sourceCode.getAllComments());

  const olderMethods = {
    getSourceCode: () => sourceCode,
    getFilename: () => filename,
    getPhysicalFilename: () => physicalFilename,
    getCwd: () => cwd,
  };
  return { ...context, ...olderMethods };
}

function offer(owner: object, key: string, get: () => unknown): void {
  if (!(key in owner)) Object.defineProperty(owner, key, { get });
}
