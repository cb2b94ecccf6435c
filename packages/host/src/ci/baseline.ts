import type { Workspace } from "../run/workspace.js";
import { findSuppressionsFolder } from "./suppressions-folder.js";
import type { Suppressions } from "./suppressions.js";

/** The suppressions that hold in a workspace. Without a file there are none, unless one is about to be written. */
export async function openBaseline(workspace: Workspace, { creates = false } = {}): Promise<Suppressions | undefined> {
  const folder = findSuppressionsFolder(workspace.cwd, workspace.distribution) ?? (creates ? workspace.cwd : undefined);
  return folder === undefined ? undefined : new (await import("./suppressions.js")).Suppressions(folder, workspace);
}
