import type { LintResult } from "@polyglint/core";
import { openBaseline, type Workspace } from "@polyglint/host";
import type { Flags } from "./flags.js";
import { tell } from "./stderr.js";

/** Updates the suppressions files as the flags say, and gives the results without the errors that they hold. */
export async function applyBaseline(results: LintResult[], flags: Flags, workspace: Workspace): Promise<LintResult[]> {
  const suppressions = await openBaseline(workspace, { creates: flags.suppressAll });
  if (!suppressions) {
    if (flags.pruneSuppressions) tell("There is no suppressions file to prune.");
    return results;
  }
  if (flags.suppressAll) await suppressions.suppressAll(results);
  if (flags.suppressAll || flags.pruneSuppressions) {
    await suppressions.prune(results);
  } else if (!flags.stdin && (await suppressions.surpluses(results)).length > 0) {
    tell("Some suppressed problems are gone. Run --prune-suppressions, so that new ones cannot take their place.");
  }
  return results.map((result) => suppressions.apply(result));
}
