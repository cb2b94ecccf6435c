import type { CodeAction, CodeActionParams, Command } from "vscode-languageserver";
import type { ClientFeatures } from "./client-features.js";
import type { Action } from "./review.js";
import type { Session } from "./session.js";

export const QUICK_FIX = "quickfix";
export const FIX_ALL = "source.fixAll.polyglint";
/** The command that stands for an action. Its argument is the edit. */
export const APPLY_EDIT = "polyglint.applyEdit";

export async function codeActions(
  { textDocument: { uri }, range, context: { only } }: CodeActionParams,
  session: Session,
  client: ClientFeatures,
): Promise<(CodeAction | Command)[]> {
  if (client.actions === "none") return [];
  const isWanted = (kind: string): boolean => only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
  const textDocument = { uri, version: session.get(uri)?.version ?? null };
  const toCodeAction = ({ edits, isPreferred, ...action }: Action, kind: string): CodeAction => ({
    ...action,
    ...(isPreferred && client.preferredActions && { isPreferred }),
    kind,
    edit: client.versionedEdits ? { documentChanges: [{ textDocument, edits }] } : { changes: { [uri]: edits } },
  });
  const [quickFixes = [], fixAll] = await Promise.all([
    isWanted(QUICK_FIX) ? session.ask(uri, (linter) => linter.call("quickFixes", uri, range)) : undefined,
    isWanted(FIX_ALL) ? session.ask(uri, (linter) => linter.call("fixAll", uri)) : undefined,
  ]);
  const actions = [
    ...quickFixes.map((action) => toCodeAction(action, QUICK_FIX)),
    ...(fixAll ? [toCodeAction(fixAll, FIX_ALL)] : []),
  ];
  if (client.actions === "literals") return actions;
  return actions.map(({ title, edit }) => ({ title, command: APPLY_EDIT, arguments: [edit] }));
}
