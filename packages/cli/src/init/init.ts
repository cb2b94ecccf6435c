import fs from "node:fs";
import path from "node:path";
import { ConfigLookup, isEslintConfig } from "../config/lookup.js";
import { reasonOf } from "../files/read-text.js";
import { UsageError } from "../usage-error.js";
import { configText } from "./config-text.js";
import { propose } from "./propose.js";
import { Survey } from "./survey.js";

const CONFIG_NAME = "polyglint.config.mjs";

/** Writes a config for the repository at `cwd`, and gives what to tell the user. */
export async function init(cwd: string): Promise<string> {
  const nearest = new ConfigLookup().nearestTo(cwd);
  const present = nearest && path.dirname(nearest) === cwd ? nearest : undefined;
  if (present && !isEslintConfig(present))
    throw new UsageError(`${path.basename(present)} already configures this folder, so nothing was written.`);

  const survey = new Survey(cwd);
  const proposals = propose(survey);
  const text = configText(
    present ? await (await import("../eslint/init.js")).carryOver(present, proposals, survey) : proposals,
  );
  try {
    fs.writeFileSync(path.join(cwd, CONFIG_NAME), text, { flag: "wx" });
  } catch (error) {
    throw new UsageError(`${CONFIG_NAME} could not be written: ${reasonOf(error)}.`, { cause: error });
  }
  return `Wrote ${CONFIG_NAME}.${present ? ` It extends ${path.basename(present)}, so keep that file.` : ""}`;
}
