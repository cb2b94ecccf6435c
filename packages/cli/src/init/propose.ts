import type { Detection, Plugin, Proposal } from "@polyglint/core";
import type { FolderSurvey } from "./survey.js";

/** The blocks of a config that fits a repository, from what each plugin finds in it. */
export async function propose(survey: FolderSurvey, plugins: Readonly<Record<string, Plugin>>): Promise<Proposal[]> {
  const found: (Detection & { name: string })[] = [];
  for (const [name, plugin] of Object.entries(plugins)) {
    if (plugin.detect) found.push({ name, ...(await plugin.detect(survey)) });
  }
  // A repository that has no code yet gets every language.
  if (!found.some(({ use }) => use === "code"))
    return [{ comment: "Every built-in language.", block: { extends: ["recommended"] } }];

  const brought = found.flatMap(({ brings = [] }) => brings);
  const used = found.filter(({ name, use }) => use !== "none" || brought.includes(name));
  const ignores = [
    ...survey.builtFolders.map((folder) => `${survey.literal(folder)}/**`),
    ...used.flatMap((each) => each.ignores ?? []),
  ];
  return [
    ...(ignores.length > 0
      ? [{ comment: "Built or copied code. What git ignores is left out too.", block: { ignores } }]
      : []),
    { comment: "The languages of this repository.", block: { extends: used.map(({ name }) => `${name}/recommended`) } },
    ...used.flatMap(({ proposals = [] }) => proposals),
  ];
}
