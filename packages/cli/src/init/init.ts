import fs from "node:fs";
import path from "node:path";
import { ConfigLookup } from "../config/lookup.js";
import { reasonOf } from "../files/read-text.js";
import { UsageError } from "../usage-error.js";
import { configText } from "./config-text.js";
import { propose } from "./propose.js";
import { Survey } from "./survey.js";

const CONFIG_NAME = "polyglint.config.mjs";

/** Writes a config for the repository at `cwd`, and gives what to tell the user. */
export function init(cwd: string): string {
  const nearest = new ConfigLookup().nearestTo(cwd);
  if (nearest && path.dirname(nearest) === cwd && !isEslintConfig(path.basename(nearest)))
    throw new UsageError(`${path.basename(nearest)} already configures this folder, so nothing was written.`);

  const survey = new Survey(cwd);
  const text = configText(propose(survey));
  try {
    fs.writeFileSync(path.join(cwd, CONFIG_NAME), text, { flag: "wx" });
  } catch (error) {
    throw new UsageError(`${CONFIG_NAME} could not be written: ${reasonOf(error)}.`, { cause: error });
  }
  const eslintConfig = survey.files.find(isEslintConfig);
  return `Wrote ${CONFIG_NAME}.${eslintConfig ? ` It does not have the settings of ${eslintConfig}.` : ""}`;
}

function isEslintConfig(name: string): boolean {
  return name.startsWith("eslint.config.");
}
