import type { Detection, Plugin, Proposal } from "@polyglint/core";
import { AUTO_OPTIONS } from "../built-ins.js";
import type { FolderSurvey } from "./survey.js";

export interface Proposed {
  /** The names of the plugins that are in use. */
  languages: string[];
  /** The blocks of the config. */
  proposals: Proposal[];
}

/** A config that fits a repository, from what each plugin finds in it. */
export async function propose(survey: FolderSurvey, plugins: Readonly<Record<string, Plugin>>): Promise<Proposed> {
  const found: (Detection & { name: string })[] = [];
  for (const [name, plugin] of Object.entries(plugins)) {
    if (plugin.detect) found.push({ name, ...(await plugin.detect(survey)) });
  }
  // A repository that has no code yet gets every language.
  const hasCode = found.some(({ use }) => use === "code");
  const brought = found.flatMap(({ brings = [] }) => brings);
  const used = found.filter(({ name, use }) => !hasCode || use !== "none" || brought.includes(name));
  const ignores = [
    ...survey.builtFolders.map((folder) => `${survey.literal(folder)}/**`),
    ...used.flatMap((each) => each.ignores ?? []),
  ];
  const proposals = [
    ...(ignores.length > 0
      ? [{ comment: "Built or copied code. What git ignores is left out too.", block: { ignores } }]
      : []),
    {
      comment: hasCode ? "The languages of this repository." : "Every built-in language.",
      block: { extends: used.map(({ name }) => `${name}/auto`) },
    },
    {
      comment: "Leave generated files alone, and directives that may be meant for ESLint.",
      block: { linterOptions: AUTO_OPTIONS },
    },
    ...used.flatMap(({ proposals = [] }) => proposals),
  ];
  return { languages: hasCode ? used.map(({ name }) => name) : [], proposals };
}
