import { ConfigLookup, reasonOf, UsageError } from "@polyglint/host";
import fs from "node:fs";
import path from "node:path";
import { distribution } from "../distribution.js";
import { configText } from "./config-text.js";
import { propose } from "./propose.js";
import { FolderSurvey } from "./survey.js";

const CONFIG_NAME = "polyglint.config.mjs";

/** Writes a config for the repository at `cwd`, and gives what to tell the user. */
export async function init(cwd: string): Promise<string> {
  const nearest = new ConfigLookup(distribution).nearestTo(cwd);
  const present = nearest && path.dirname(nearest) === cwd ? nearest : undefined;
  if (present && !distribution.peer.ownsConfig(present))
    throw new UsageError(`${path.basename(present)} already configures this folder, so nothing was written.`);

  const survey = new FolderSurvey(cwd);
  const proposals = await propose(survey, distribution.plugins);
  const text = configText(
    present
      ? await (await import("@polyglint/eslint-compat/init")).carryOver(present, proposals, survey, distribution)
      : proposals,
  );
  try {
    fs.writeFileSync(path.join(cwd, CONFIG_NAME), text, { flag: "wx" });
  } catch (error) {
    throw new UsageError(`${CONFIG_NAME} could not be written: ${reasonOf(error)}.`, { cause: error });
  }
  return `Wrote ${CONFIG_NAME}.${present ? ` It extends ${path.basename(present)}, so keep that file.` : ""}`;
}
