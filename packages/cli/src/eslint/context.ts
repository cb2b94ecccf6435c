import type { Location, Position, ReportDescriptor, RuleContext } from "@polyglint/core";

export type Listener = (...args: unknown[]) => void;

/** What stands between core and one rule in one file. */
export interface Bridge {
  context: object;
  /** What core calls in place of a listener. */
  listen(key: string, listener: Listener): Listener;
}

/** How ESLint's rules see one file. */
export interface View {
  sourceCode: object;
  languageOptions: object;
  /** Where a report is, with lines from 1 and columns from 0. Without an answer the node's range decides. */
  locate(node: object | undefined, loc: Location | Position | undefined): Location | Position | undefined;
}

/** Core's context with ESLint's view, and the methods that older rules call. */
export function eslintContext(context: RuleContext, { sourceCode, languageOptions, locate }: View): object {
  return {
    ...context,
    sourceCode,
    languageOptions,
    getSourceCode: () => sourceCode,
    getFilename: () => context.filename,
    getPhysicalFilename: () => context.physicalFilename,
    getCwd: () => context.cwd,
    report(...args: unknown[]): void {
      const report = args.length === 1 ? (args[0] as ReportDescriptor) : fromArguments(args);
      const { node, loc, range } = report;
      context.report({
        ...report,
        ...("message" in report && !!report.message && { message: String(report.message) }),
        loc: range && !loc ? undefined : locate(node, loc),
        suggest: Array.isArray(report.suggest) ? report.suggest : undefined,
      });
    },
  };
}

/** `report(node, [loc], message, [data], [fix])` */
function fromArguments([node, ...rest]: unknown[]): ReportDescriptor {
  const [loc, message, data, fix] = typeof rest[0] === "string" ? [undefined, ...rest] : rest;
  return { node, loc, message, data, fix } as ReportDescriptor;
}

export function isEvent(key: string): boolean {
  return /^on[A-Z]\w*$/.test(key);
}
