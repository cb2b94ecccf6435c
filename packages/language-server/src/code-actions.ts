import type { CodeAction, CodeActionParams } from "vscode-languageserver";
import type { Action } from "./review.js";
import type { Session } from "./session.js";

export const QUICK_FIX = "quickfix";
export const FIX_ALL = "source.fixAll.polyglint";

/** With `namesVersion`, an editor can refuse an edit that was made for an earlier text. */
export async function codeActions(
  { textDocument: { uri }, range, context: { only } }: CodeActionParams,
  session: Session,
  namesVersion: boolean,
): Promise<CodeAction[]> {
  const isWanted = (kind: string): boolean => only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
  const textDocument = { uri, version: session.get(uri)?.version ?? null };
  const toCodeAction = ({ edits, ...action }: Action, kind: string): CodeAction => ({
    ...action,
    kind,
    edit: namesVersion ? { documentChanges: [{ textDocument, edits }] } : { changes: { [uri]: edits } },
  });
  const [quickFixes = [], fixAll] = await Promise.all([
    isWanted(QUICK_FIX) ? session.ask(uri, (linter) => linter.call("quickFixes", uri, range)) : undefined,
    isWanted(FIX_ALL) ? session.ask(uri, (linter) => linter.call("fixAll", uri)) : undefined,
  ]);
  return [
    ...quickFixes.map((action) => toCodeAction(action, QUICK_FIX)),
    ...(fixAll ? [toCodeAction(fixAll, FIX_ALL)] : []),
  ];
}
