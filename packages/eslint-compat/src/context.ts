import type { Location, Position, ReportDescriptor, RuleContext } from "@polyglint/core";

export type Listener = (...args: unknown[]) => unknown;

/** What stands between core and ESLint's rules in one file. */
export interface Bridge {
  /** What the contexts of all rules have. */
  fileContext: object;
  /** Where a report is, with lines from 1 and columns from 0. Without an answer the node's range decides. */
  locate(node: object | undefined, loc: Location | Position | undefined): Location | Position | undefined;
  /** What core calls in place of a listener. */
  listen?(key: string, listener: Listener): Listener;
}

/** Core's context with ESLint's view of the file, and the methods that older rules call. */
export function fileContextOf(context: RuleContext, view: { sourceCode: object; languageOptions: object }): object {
  return {
    ...context,
    ...view,
    getSourceCode: () => view.sourceCode,
    getFilename: () => context.filename,
    getPhysicalFilename: () => context.physicalFilename,
    getCwd: () => context.cwd,
  };
}

export function ruleContextOf(context: RuleContext, { fileContext, locate }: Bridge): RuleContext {
  function report(...args: unknown[]): void {
    const descriptor = args.length === 1 ? (args[0] as ReportDescriptor) : fromArguments(args);
    const { node, loc, range, suggest } = descriptor;
    context.report({
      ...descriptor,
      ...("message" in descriptor && !!descriptor.message && { message: String(descriptor.message) }),
      loc: range && !loc ? undefined : locate(node, loc),
      suggest: Array.isArray(suggest) ? suggest : undefined,
    });
  }
  return { ...(fileContext as RuleContext), id: context.id, options: context.options, report };
}

/** `report(node, [loc], message, [data], [fix])` */
function fromArguments([node, ...rest]: unknown[]): ReportDescriptor {
  const [loc, message, data, fix] = typeof rest[0] === "string" ? [undefined, ...rest] : rest;
  return { node, loc, message, data, fix } as ReportDescriptor;
}

export function isEvent(key: string): boolean {
  return /^on[A-Z]\w*$/.test(key);
}
