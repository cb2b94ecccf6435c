import { ConfigLookup, reasonOf, UsageError } from "@polyglint/host";
import fs from "node:fs";
import path from "node:path";
import { distribution } from "../distribution.js";
import { configText } from "./config-text.js";
import { propose } from "./propose.js";
import { FolderSurvey } from "./survey.js";

const CONFIG_NAME = "polyglint.config.mjs";
const MOST_LISTED = 10;

/** Writes a config for the repository at `cwd`, and gives the lines to tell the user. */
export async function init(cwd: string): Promise<string[]> {
  const nearest = new ConfigLookup(distribution).nearestTo(cwd);
  const present = nearest && path.dirname(nearest) === cwd ? nearest : undefined;
  if (present && !distribution.peer.ownsConfig(present))
    throw new UsageError(`${path.basename(present)} already configures this folder, so nothing was written.`);

  const survey = new FolderSurvey(cwd);
  const { languages, proposals } = await propose(survey, distribution.plugins);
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
  const presets = proposals.flatMap(({ block }) => block.extends ?? []) as string[];
  const environments = presets.filter((preset) => !preset.endsWith("/auto"));
  return [
    `Wrote ${CONFIG_NAME}.${present ? ` It extends ${path.basename(present)}, so keep that file.` : ""}`,
    ...(languages.length > 0 ? listed("Languages", languages) : ["There is no code yet, so every language is on."]),
    ...(present ? [] : [...listed("Environments", environments), ...listed("Left alone", survey.builtFolders)]),
    "Next, run `npx polyglint` to see the problems, and `npx polyglint --fix` to fix those that have a fix.",
  ];
}

function listed(label: string, items: readonly string[]): string[] {
  const rest = items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : "";
  return items.length > 0 ? [`${label}: ${items.slice(0, MOST_LISTED).join(", ")}${rest}`] : [];
}
